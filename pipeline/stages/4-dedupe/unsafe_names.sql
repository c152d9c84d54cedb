-- One row per name, in lower case, that is also a slur or profanity.
-- key: folded
with listed as (
    select term as folded from {{ ref('profanity') }} where language = 'en' or refused
    except
    select word from {{ ref('label_ordinary_names') }}
),

corrected as (
    select folded from listed
    union
    select word from {{ ref('label_unsafe_names') }}
)

select * from corrected
