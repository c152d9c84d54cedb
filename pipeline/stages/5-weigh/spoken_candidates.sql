-- One row per word that may be read over the phone: an allowed, familiar noun of two or three syllables and up to nine
-- letters, with no other spelling that sounds the same.
-- key: word
with sounds as (
    select * from {{ ref('stg_pronunciations') }}
),

homophones as (
    select phonemes from sounds semi join {{ ref('stg_scowl') }} using (word)
    where word not like '%''%'
    group by phonemes having count(*) > 1
),

clear as (
    select word, string_agg(phonemes, ' ' order by phonemes) as sounds
    from sounds left join homophones using (phonemes)
    group by word
    having count(homophones.phonemes) = 0 and min(syllables) >= 2 and max(syllables) <= 3
),

nouns as (
    select word from {{ ref('label_nouns') }} anti join {{ ref('label_not_spoken') }} using (word)
)

select word, sounds, uses
from nouns join clear using (word) join {{ ref('stg_subtlex') }} using (word)
where length(word) <= 9 and uses >= 40
