-- One row per language and term of naughty-words, in lower case.
-- key: language, term
-- accounts for: raw_naughty_words
with merged as (
    select language, lower(trim(term)) as term, count(*) as source_rows
    from {{ ref('raw_naughty_words') }}
    group by 1, 2
)

select * from merged
