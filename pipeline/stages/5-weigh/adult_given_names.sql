-- One row per given name and sex among today's adults, and whether the default pack has room for it.
-- key: name, sex
with pooled as (
    select name, sex, sum(births)::bigint as births, sum(births) >= any_value(min_births) as kept
    from {{ ref('given_names') }}
    join {{ ref('adult_pool') }} on year between first_year and last_year
    group by name, sex
)

select * from pooled
