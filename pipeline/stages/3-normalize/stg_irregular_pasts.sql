-- One row per irregular verb, with its simple pasts in the source's order.
-- key: verb
-- accounts for: raw_irregular_pasts
with merged as (
    select verb, list(past order by position) as pasts, count(*) as source_rows
    from {{ ref('raw_irregular_pasts') }}
    group by verb
)

select * from merged
