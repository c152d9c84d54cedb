-- One row per word and way to say it, without stress. Each phoneme is one character, so that edit distance applies.
-- key: word, phonemes
-- accounts for: raw_cmudict
with codes as (
    select
        string_split('AA AE AH AO AW AY B CH D DH EH ER EY F G HH IH IY JH K L M N NG OW OY P R S SH T TH UH UW V W Y Z ZH', ' ') as names,
        'a@^cWYbCdDERefghIiJklmnGoOprsStTUuvwyzZ' as letters
),

coded as (
    select
        word,
        array_to_string(
            [letters[list_position(names, rtrim(name, '012'))] for name in string_split(arpabet, ' ')], ''
        ) as phonemes,
        len(regexp_extract_all(arpabet, '\d')) as syllables
    from {{ ref('raw_cmudict') }}, codes
)

select *, count(*) as source_rows from coded group by all
