-- One row per given name, sex and year of birth in the United States. SSA omits counts under 5.
-- key: name, sex, year
-- accounts for: raw_births
-- published: yes
with merged as (
    select spellings.name, sex, year, sum(births)::integer as births, count(*) as source_rows
    from {{ ref('stg_births') }} as staged
    join {{ ref('spellings') }} as spellings on spellings.kind = 'given' and spellings.folded = staged.folded
    where reason is null
    group by all
)

select * from merged order by year, sex, births desc, name
