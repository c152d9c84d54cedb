-- One row per word of SCOWL, at the commonest level that has it. Proper nouns keep their capital.
-- key: word
-- accounts for: raw_scowl
with merged as (
    select word, min(level) as level, count(*) as source_rows
    from {{ ref('raw_scowl') }}
    group by word
)

select * from merged
