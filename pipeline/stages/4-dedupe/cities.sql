-- One row per city name, with the country and population of its largest bearer.
-- key: name
-- accounts for: raw_cities
-- published: yes
with merged as (
    select
        first(name order by population desc, id) as name,
        first(country order by population desc, id) as country,
        max(population) as population,
        count(*) as source_rows
    from {{ ref('judged_cities') }} as places
    where reason is null
    -- Names that differ only in case, accents or hyphens would give the same slug.
    group by replace(strip_accents(lower(places.name)), '-', ' ')
)

select * from merged order by population desc, name
