-- One row per word and part of speech in WordNet, with the first machine filter it fails.
-- A flaw keeps a word from being a candidate. A doubt only keeps it out of the large tier, unless an allow-list has it.
-- key: word, pos
with profane as (
    select term, bool_or(refused) as refused from {{ ref('profanity') }} group by term
),

abusive_domains as (
    select synset from {{ ref('senses') }}
    where word in ('ethnic_slur', 'obscenity', 'disparagement') and lex_file = 10
),

abusive as (
    select word
    from {{ ref('senses') }} join {{ ref('pointers') }} using (synset)
    where symbol = ';u' and target in (from abusive_domains)
),

negative as (
    select term from {{ ref('stg_afinn') }} where valence < 0
),

unfit_senses as (
    select synset from {{ ref('synset_categories') }} where category = 'unfit'
),

-- Adjectives and verbs that are derived from an unfit sense or pertain to it.
unfit as (
    from unfit_senses
    union
    select synset from {{ ref('pointers') }}
    where symbol in ('+', '\') and synset not like 'n%' and target in (from unfit_senses)
),

verbs as (
    select word, [gerund] || pasts as forms from {{ ref('verb_forms') }}
),

profane_in_a_form as (
    select word from (select word, unnest(forms) as term from verbs) semi join profane using (term)
),

profane_in_part as (
    select lexicon.word from {{ ref('lexicon') }} as lexicon
    semi join {{ ref('label_profane_parts') }} as parts on contains(lexicon.word, parts.word)
),

-- A verb that a dictionary does not inflect our way may be irregular, as "outswim" is.
attested as (
    select word from {{ ref('verb_forms') }}
    where pasts[1] in (select word from {{ ref('stg_scowl') }}) and gerund in (select word from {{ ref('stg_scowl') }})
),

judged as (
    select
        lexicon.*,
        case
            when not regexp_full_match(word, '[a-z]+') then 'not one word in a-z'
            when length(word) not between 3 and 14 then 'too short or too long'
            when proper then 'proper noun'
            when profane.refused then 'profanity'
            when word in (from negative) then 'negative sentiment'
        end as flaw,
        case
            when profane.term is not null or (pos = 'verb' and word in (from profane_in_a_form)) then 'possible profanity'
            when word in (from profane_in_part) then 'possible profanity'
            when word in (from abusive) then 'slur, obscenity or disparagement'
            when lex_file = 18 then 'person'
            when main_synset in (from unfit) then 'unfit subject'
            when level is null and regexp_full_match(word, '[ivxlc]+|[^aeiouy]+|.{3,4}') then 'numeral or abbreviation'
            when level is null and uses = 0 then 'in no other dictionary'
            when pos = 'verb' and word not in (from attested) then 'forms not attested'
        end as doubt
    from {{ ref('lexicon') }} as lexicon
    left join profane on profane.term = word
)

select * from judged
