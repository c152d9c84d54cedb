-- One row per word of a WordNet synset, in lower case.
-- key: synset, position
with senses as (
    select
        synset,
        position,
        lower(word) as word,
        word <> lower(word) as proper,
        pos,
        lex_file,
        sense_number,
        tag_count
    from {{ ref('raw_senses') }}
)

select * from senses
