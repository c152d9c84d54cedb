-- One row per tier and entry of a word pack's plain lists: parts of speech, categories and the two-letter words.
-- key: tier, part, position
with words as (
    select * from {{ ref('tier_words') }}
),

entries as (
    select tier, pos as part, word from words where pos <> 'verb' and not ask_only
    union all
    select tier, pos || '.' || unnest(categories), word from words
    union all
    select tier, 'short', word from (select distinct tier from words), {{ ref('label_two_letter') }}
)

select *, word as position from entries
