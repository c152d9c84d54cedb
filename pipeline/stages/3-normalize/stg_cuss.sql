-- One row per language and term of cuss, in lower case.
-- key: language, term
-- accounts for: raw_cuss
with merged as (
    select language, lower(trim(term)) as term, max(rating) as rating, count(*) as source_rows
    from {{ ref('raw_cuss') }}
    group by 1, 2
)

select * from merged
