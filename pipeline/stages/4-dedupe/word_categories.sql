-- One row per kept word and category it is in: by its main sense, as corrected, or by the ask-only list.
-- key: word, pos, category
with kept as (
    select * from {{ ref('kept_words') }} where not ask_only
),

by_rule as (
    select word, pos, split_part(category, '.', 2) as category
    from kept
    join {{ ref('synset_categories') }} on synset = main_synset and split_part(category, '.', 1) = pos
),

corrections as (
    select * from {{ ref('label_category_corrections') }} semi join kept using (word, pos)
),

corrected as (
    (from by_rule except select word, pos, category from corrections where not belongs)
    union
    select word, pos, category from corrections where belongs
    union
    select word, 'noun', category from {{ ref('label_ask_only_nouns') }}
)

select * from corrected
