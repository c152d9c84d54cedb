-- One row per word and part of speech, with the smallest tier that holds it: small, medium or large.
-- An ask-only noun is drawn only from its categories.
-- key: word, pos
-- accounts for: lexicon
-- published: yes
with categories as (
    select word, pos, list(category order by category) as categories
    from {{ ref('word_categories') }}
    group by all
),

tiered as (
    select
        kept.word,
        kept.pos,
        case when small.word is not null then 'small' when allowed then 'medium' else 'large' end as tier,
        coalesce(categories.categories, []) as categories,
        ask_only,
        coalesce(labelled.past, ruled.pasts[1]) as past,
        coalesce(labelled.gerund, ruled.gerund) as gerund,
        1 as source_rows
    from {{ ref('kept_words') }} as kept
    left join {{ ref('small_words') }} as small using (word, pos)
    left join categories using (word, pos)
    left join {{ ref('label_verbs') }} as labelled on labelled.word = kept.word and kept.pos = 'verb'
    left join {{ ref('verb_forms') }} as ruled on ruled.word = kept.word and kept.pos = 'verb'
)

select * from tiered order by pos, word
