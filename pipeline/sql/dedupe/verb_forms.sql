-- One row per WordNet verb, with its forms by rule and by the lists of irregular verbs.
-- key: word
with verbs as (
    select word from {{ ref('lexicon') }} where pos = 'verb'
),

gerunds as (
    select
        word,
        coalesce(
            irregular.gerund,
            case
                when word like '%ie' then word[:-3] || 'ying'
                when regexp_matches(word, '.[^eoy]e$') then word[:-2] || 'ing'
                -- One syllable that ends in one vowel and one consonant doubles it.
                when regexp_full_match(word, '([^aeiou]*|s?qu)[aeiou][^aeiouhwxy]') then word || word[-1] || 'ing'
                else word || 'ing'
            end
        ) as gerund
    from verbs
    left join {{ ref('stg_irregular_gerunds') }} as irregular on irregular.verb = word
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
