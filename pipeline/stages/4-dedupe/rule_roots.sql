-- One row per category rule, with the synset it names, or null if WordNet has no such sense.
-- key: category, sense
with roots as (
    select rules.category, concat_ws('.', rules.word, rules.type, rules.sense_number) as sense, senses.synset
    from {{ ref('label_category_rules') }} as rules
    left join {{ ref('senses') }} as senses
        on senses.word = rules.word and senses.synset[1] = rules.type and senses.sense_number = rules.sense_number
)

select * from roots
