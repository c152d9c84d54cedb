-- One row per word and part of speech in WordNet, with its main sense and how familiar it is.
-- Familiarity is the word's uses in subtitles, in hundredths, times this part of speech's share of its tagged uses.
-- key: word, pos
with entries as (
    select
        word,
        pos,
        bool_and(proper) as proper,
        first(synset order by proper, sense_number) as main_synset,
        first(lex_file order by proper, sense_number) as lex_file,
        -- One more than was counted, so that a word nobody tagged is shared evenly.
        1 + coalesce(sum(tag_count) filter (not proper), 0) as tagged
    from {{ ref('senses') }}
    group by word, pos
),

rated as (
    select
        entries.* exclude (tagged),
        scowl.level,
        coalesce(subtlex.uses, 0) as uses,
        coalesce(subtlex.mostly_capitalized, false) as mostly_capitalized,
        (100 * coalesce(subtlex.uses, 0) * tagged // sum(tagged) over (partition by word))::bigint as familiarity
    from entries
    left join {{ ref('stg_scowl') }} as scowl using (word)
    left join {{ ref('stg_subtlex') }} as subtlex using (word)
)

select * from rated
