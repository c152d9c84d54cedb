-- One row per table, view and macro of the warehouse.
create view contents as
with objects as (
    select database_name, table_name as name, 'table' as kind, comment from duckdb_tables()
    union all
    -- Without a build, a view stands in for each table that the packs lack.
    select database_name, view_name, if(comment like '%Needs a build.', 'table', 'view'), comment
    from duckdb_views() where not internal
    union all
    select database_name, function_name, 'macro', comment from duckdb_functions() where not internal
)

select
    name, --: What to call it in a query
    kind, --: table, view or macro
    comment like '%Needs a build.' as needs_build, --: Whether it cannot be read here, as no warehouse was built
    comment --: What it holds
from objects
where database_name = current_database()
order by kind <> 'table', kind <> 'view', name;
