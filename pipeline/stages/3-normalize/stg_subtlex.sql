-- One row per word of SUBTLEXus, in lower case.
-- key: word
-- accounts for: raw_subtlex
with merged as (
    select
        lower(word) as word,
        sum(uses)::bigint as uses,
        bool_and(word <> lower(word)) as mostly_capitalized,
        count(*) as source_rows
    from {{ ref('raw_subtlex') }}
    group by 1
)

select * from merged
