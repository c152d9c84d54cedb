-- One row per WordNet verb, with its forms by rule and by the lists of irregular verbs.
-- key: word
with verbs as (
    select word from {{ ref('lexicon') }} where pos = 'verb'
),

plain as (
    select
        word,
        case
            when word like '%ie' then word[:-3] || 'ying'
            when regexp_matches(word, '.[^eoy]e$') then word[:-2] || 'ing'
            -- One syllable that ends in one vowel and one consonant doubles it.
            when regexp_full_match(word, '([^aeiou]*|s?qu)[aeiou][^aeiouhwxy]') then word || word[-1] || 'ing'
            else word || 'ing'
        end as gerund
    from verbs
),

-- The list has British forms such as travelling. It counts only where the American dictionary agrees.
gerunds as (
    select plain.word, coalesce(american.word, plain.gerund) as gerund
    from plain
    left join {{ ref('stg_irregular_gerunds') }} as irregular on irregular.verb = plain.word
    left join {{ ref('stg_scowl') }} as american on american.word = irregular.gerund
),

regular as (
    select
        word,
        gerund,
        case
            when word like '%e' then word || 'd'
            when regexp_matches(word, '[^aeiou]y$') then word[:-2] || 'ied'
            else gerund[:-4] || 'ed'
        end as past
    from gerunds
),

forms as (
    select word, coalesce(irregular.pasts, [regular.past]) as pasts, gerund
    from regular
    left join {{ ref('stg_irregular_pasts') }} as irregular on irregular.verb = word
)

select * from forms
