-- The category rules name senses that WordNet lacks.
-- remedy: Correct them in words/category-rules.txt.
select sense as fault from {{ ref('rule_roots') }} where synset is null
