-- Some categories hold no allowed word.
-- remedy: Add words to them in words/category-corrections.txt, or remove their rules.
with filled as (
    select pos || '.' || unnest(categories) as category from {{ ref('words') }} where tier = 'small'
)

select category as fault from {{ ref('categories') }} anti join filled using (category)
