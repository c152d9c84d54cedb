-- One row per year and sex, and one for both sexes together: how varied the given names were. Names with under 5
-- births are missing, so the true variety is higher.
create view diversity_by_year as
with counts as (
    select year, sex, births::bigint as births from given_names
    union all
    select year, 'both', births from sex_split_by_year
),

totals as (
    select
        year,
        sex,
        sum(births)::bigint as total,
        count(*) as names,
        sum(births * log2(births)) as bits,
        sum(births * births) as squares,
        list_sum(list_sort(list(births), 'desc')[1:10]) as top_ten
    from counts
    group by year, sex
)

select
    year, --: The year of birth
    sex, --: female, male, or both, in which a name's girls and boys count together
    total as births, --: The listed births
    names, --: The distinct names
    log2(total) - bits / total as entropy_bits, --: The Shannon entropy of a baby's name
    total * total / squares as effective_names, --: How many equally common names would make two babies match as often
    top_ten / total as top_ten_share --: The fraction of births that have one of the ten commonest names
from totals;
