-- One row per 1990 surname, with its estimated bearers in a billion people.
-- Each interval of the Census curve keeps its published total. Inside it, the reciprocal of the weight is linear in
-- the rank, sloping as from the interval before to the one after: Zipf's law, fitted locally, in whole numbers.
-- key: name
with intervals as (
    select
        lag(rank, 1, 0) over (order by rank) + 1 as first_rank,
        rank as last_rank,
        (cumulative - lag(cumulative, 1, 0) over (order by rank))::hugeint * 10000 as people
    from {{ ref('label_surname_curve') }}
),

rarities as (
    select
        *,
        first_rank + last_rank as twice_middle,
        (last_rank - first_rank + 1) * 1000000000000000000::hugeint // people as rarity
    from intervals
),

slopes as (
    select
        *,
        last_value(rarity) over around - first_value(rarity) over around as rise,
        greatest(last_value(twice_middle) over around - first_value(twice_middle) over around, 1) as run
    from rarities
    window around as (order by first_rank rows between 1 preceding and 1 following)
),

shaped as (
    select
        rank,
        first_rank,
        people,
        1000000000000000000000000::hugeint // greatest(rarity + rise * (2 * rank - twice_middle) // run, rarity // 4) as shape
    from (select *, unnest(generate_series(first_rank, last_rank)) as rank from slopes)
),

scaled as (
    select rank, (2 * people * shape // sum(shape) over (partition by first_rank) + 1) // 2 as weight
    from shaped
),

-- Where two intervals meet, a rank could outweigh the one before it. Sorting the weights undoes that.
falling as (
    select row_number() over (order by weight desc, rank) as rank, greatest(weight, 1)::bigint as weight
    from scaled
),

weighed as (
    select name, rank, weight, (sum(weight) over (order by rank))::bigint as cumulative
    from {{ ref('ranked_surnames') }} join falling using (rank)
)

select * from weighed
