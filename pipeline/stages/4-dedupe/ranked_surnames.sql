-- One row per 1990 surname, at its best rank.
-- key: name
-- accounts for: raw_surnames
with merged as (
    select spellings.name, min(rank) as rank, count(*) as source_rows
    from {{ ref('stg_surnames') }} as staged
    join {{ ref('spellings') }} as spellings on spellings.kind = 'surname' and spellings.folded = staged.folded
    where reason is null
    group by all
)

select * from merged
