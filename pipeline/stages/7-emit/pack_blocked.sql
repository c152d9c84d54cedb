-- One row per tier and rule against neighbours, cut down to the words of that tier.
-- key: tier, part, position
with words as (
    select * from {{ ref('tier_words') }}
),

-- Every way a rule can refer to a word: as itself, or as one of a category.
terms as (
    select tier, word as term, word from words
    union
    select tier, form, form from words, unnest([past, gerund]) as forms (form) where pos = 'verb'
    union
    select tier, '@' || pos || '.' || unnest(categories), word from words
    union
    select tier, word, word from (select distinct tier from words), {{ ref('label_two_letter') }}
),

sides as (
    select distinct tier, line, side, word from {{ ref('label_blocked_pairs') }} join terms using (term)
),

rules as (
    select
        tier,
        string_agg(word, ' ' order by word) filter (side = 'first') as first,
        string_agg(word, ' ' order by word) filter (side = 'second') as second
    from sides
    group by tier, line
),

-- Rules that come down to the same second words share a row.
merged as (
    select tier, array_to_string(list_sort(list_distinct(flatten(list(string_split(first, ' '))))), ' ') as first, second
    from rules
    where first is not null and second is not null
    group by tier, second
)

select tier, 'blocked' as part, second as position, first, second from merged
