-- One row per word and part of speech on an allow-list.
-- key: word, pos
with allowed as (
    select word, 'adjective' as pos, false as ask_only from {{ ref('label_adjectives') }}
    union all
    select word, 'adverb', false from {{ ref('label_adverbs') }}
    union all
    select word, 'verb', false from {{ ref('label_verbs') }}
    union all
    select word, 'noun', false from {{ ref('label_nouns') }}
    union all
    select distinct word, 'noun', true from {{ ref('label_ask_only_nouns') }}
)

select * from allowed
