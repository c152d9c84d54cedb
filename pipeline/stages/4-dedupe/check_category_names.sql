-- Corrections or blocked pairs name categories that nothing defines.
-- remedy: Correct the names, or give each a line in words/category-rules.txt.
with used as (
    select pos || '.' || category as category from {{ ref('label_category_corrections') }}
    union
    select term[2:] from {{ ref('label_blocked_pairs') }} where term like '@%'
)

select category as fault from used anti join {{ ref('categories') }} using (category)
