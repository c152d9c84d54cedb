-- One row per entry of the city pack, most populous first.
-- key: part, position
select 'city' as part, row_number() over (order by population desc, name) as position, name from {{ ref('cities') }}
