-- The allow-lists hold words that cannot be used.
-- remedy: Take them out of the lists in words/.
with refused as (
    select term from {{ ref('profanity') }} where refused
),

spellings as (
    select word from {{ ref('allowed_words') }}
    union select word from {{ ref('label_two_letter') }}
    union select unnest([past, gerund]) as word from {{ ref('label_verbs') }}
),

faults as (
    select word || ' (on a profanity list)' as fault from spellings semi join refused on term = word
    union all
    select format('{} (no {} in WordNet)', word, pos) from {{ ref('allowed_words') }}
    anti join {{ ref('lexicon') }} using (word, pos)
    union all
    select word || ' (under three letters)' from {{ ref('allowed_words') }} where length(word) < 3
    union all
    select word || ' (not in SCOWL or SUBTLEXus)' from {{ ref('label_two_letter') }}
    anti join {{ ref('stg_scowl') }} using (word)
    anti join {{ ref('stg_subtlex') }} using (word)
)

select * from faults
