-- One row per category that a rule or the ask-only list defines, as pos.category.
-- key: category
with defined as (
    select category from {{ ref('label_category_rules') }} where category <> 'unfit'
    union
    select 'noun.' || category from {{ ref('label_ask_only_nouns') }}
)

select * from defined
