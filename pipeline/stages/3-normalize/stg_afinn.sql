-- One row per term of AFINN, in lower case.
-- key: term
-- accounts for: raw_afinn
with merged as (
    select lower(term) as term, min(valence) as valence, count(*) as source_rows
    from {{ ref('raw_afinn') }}
    group by 1
)

select * from merged
