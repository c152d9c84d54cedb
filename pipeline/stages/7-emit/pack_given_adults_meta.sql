-- The one row of facts about the default given-name pack. Coverage is its share of the pooled births.
-- key: firstYear
with facts as (
    select
        first_year as "firstYear",
        last_year as "lastYear",
        min_births as "minBirths",
        (10000 * sum(births) filter (kept) // sum(births))::integer / 10000 as coverage
    from {{ ref('adult_given_names') }}, {{ ref('adult_pool') }}
    group by first_year, last_year, min_births
)

select * from facts
