-- One row per word and part of speech in the small tier: the 450 allowed words of each that best trade shortness
-- against familiarity, and the best few of each ask-only category.
-- key: word, pos
with scored as (
    select
        word,
        pos,
        ask_only,
        -- A letter more costs a factor of 4. Uses count up to a cap, past which a word is simply known to all.
        least(familiarity + 100, 60000)
            * case when level <= 20 then 4 when level <= 35 then 2 else 1 end
            -- WordNet's files of animals, artifacts, food, natural objects and plants.
            * case when pos = 'noun' and lex_file in (5, 6, 13, 17, 20) then 16 else 1 end
            -- Most uses of such a word are as a name.
            * case when mostly_capitalized then 1 else 4 end
            * (1::bigint << (2 * (14 - least(length(word), 14)))) as score,
        familiarity
    from {{ ref('kept_words') }}
    where allowed
),

best_of_category as (
    select word, pos
    from scored join {{ ref('word_categories') }} using (word, pos)
    qualify row_number() over (partition by pos, category order by score desc, familiarity desc, word)
        <= case when ask_only then 16 else 8 end
),

-- An id of four words can be 36 characters long only if some words have 8 and 9 letters.
best_of_length as (
    select word, pos
    from scored
    where pos in ('adjective', 'noun') and not ask_only and length(word) between 7 and 9
    qualify row_number() over (partition by pos, length(word) order by score desc, familiarity desc, word) <= 10
),

marked as (
    select scored.*, reserved.word is not null as reserved
    from scored
    left join (from best_of_category union from best_of_length) as reserved using (word, pos)
),

chosen as (
    select word, pos
    from marked
    where reserved or not ask_only
    qualify ask_only
        or row_number() over (partition by pos, ask_only order by reserved desc, score desc, familiarity desc, word) <= 450
)

select * from chosen
