-- One row per word and WordNet synset. A proper sense is one that is always spelt with a capital.
-- key: word, synset
-- accounts for: raw_senses
with merged as (
    select word, synset, pos, lex_file, sense_number, tag_count, bool_and(proper) as proper, count(*) as source_rows
    from {{ ref('stg_senses') }}
    group by all
)

select * from merged
