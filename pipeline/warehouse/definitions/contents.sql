-- One row per table, view, macro and name function of the warehouse.
create view contents as
with objects as (
    select database_name, table_name as name, 'table' as kind, comment from duckdb_tables()
    union all
    -- Without a build, a view stands in for each table that the packs lack.
    select database_name, view_name, if(comment like '%Needs a build.', 'table', 'view'), comment
    from duckdb_views() where not internal
    union all
    select database_name, function_name, 'macro', comment from duckdb_functions() where not internal
    union all
    -- These exist only in `namemill sql`.
    select current_database(), name, 'function', comment
    from (values
        ('person_for', 'person_for(key [, options]): the name of a key, as `person --for` gives it.'),
        ('petname_for', 'petname_for(key [, options]): the name of a key, as `petname --for` gives it.'),
        ('person_at', 'person_at(index, shuffle [, options]): a name that no other index has, as `person --at` gives it.'),
        ('petname_at', 'petname_at(index, shuffle [, options]): a name that no other index has, as `petname --at` gives it.')
    ) as own(name, comment)
    where name in (select function_name from duckdb_functions())
)

select
    name, --: What to call it in a query
    kind, --: table, view, macro or function
    comment like '%Needs a build.' as needs_build, --: Whether it cannot be read here, as no warehouse was built
    comment --: What it holds
from objects
where database_name = current_database()
order by kind <> 'table', kind <> 'view', kind <> 'macro', name;
