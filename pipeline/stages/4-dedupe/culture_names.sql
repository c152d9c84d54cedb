-- One row per name of one group of one culture, with the source that gave it first.
-- key: culture, name_group, name
-- accounts for: culture_entries
-- published: yes
with merged as (
    select culture, name_group, name, arg_min(origin, position) as origin, count(*) as source_rows
    from {{ ref('culture_entries') }}
    where reason is null
    group by all
)

select * from merged order by culture, name_group, name
