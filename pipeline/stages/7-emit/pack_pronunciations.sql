-- One row per way to say a word of SCOWL or of a codec's list. The rest of CMUdict is mostly surnames.
-- key: position
with known as (
    select lower(word) as word from {{ ref('stg_scowl') }}
    union
    select lower(word) from {{ ref('pack_lists') }}
)

select 'pronunciation' as part, row_number() over (order by word, phonemes) as position, word, phonemes
from {{ ref('stg_pronunciations') }} semi join known using (word)
where regexp_full_match(word, '[a-z]+')
