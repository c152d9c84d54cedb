-- One row per given name, sex, year and state of birth. SSA omits counts under 5.
-- key: name, sex, year, state
-- accounts for: raw_state_births
-- published: yes
with merged as (
    select spellings.name, sex, year, sum(births)::integer as births, state, count(*) as source_rows
    from {{ ref('stg_state_births') }} as staged
    join {{ ref('spellings') }} as spellings on spellings.kind = 'given' and spellings.folded = staged.folded
    where reason is null
    group by all
)

select * from merged order by state, year, sex, births desc, name
