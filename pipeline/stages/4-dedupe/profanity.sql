-- One row per language and term of the profanity lists, rated from 0 (rarely profane) to 2 (likely profane).
-- A refused term is one that not even an allow-list may hold.
-- key: language, term
with terms as (
    select language, term, rating, rating > 0 as refused from {{ ref('stg_cuss') }}
    union all
    select language, term, 2, language in ('en', 'de', 'es', 'fr', 'it', 'nl', 'pt') from {{ ref('stg_naughty_words') }}
),

merged as (
    select language, term, max(rating) as rating, bool_or(refused) as refused
    from terms
    group by all
)

select * from merged
