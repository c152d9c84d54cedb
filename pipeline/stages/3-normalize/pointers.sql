-- One row per kind of link between two WordNet synsets.
-- key: synset, symbol, target
-- accounts for: raw_pointers
with merged as (
    select synset, symbol, target, count(*) as source_rows
    from {{ ref('raw_pointers') }}
    group by all
)

select * from merged
