-- One row per word of a codec's list.
-- key: list, position
with entries as (
    select list, position, word from {{ ref('stg_bip39') }}
    union all
    select list, position, word from {{ ref('stg_slip39') }}
    union all
    select list, position, word from {{ ref('stg_pgp') }}
    union all
    select 'emoji', line, emoji from {{ ref('label_emoji') }} join {{ ref('stg_emoji') }} on label = word
    union all
    select 'twoten', line, word from {{ ref('label_twoten') }}
    union all
    select 'spoken', position, word from {{ ref('spoken') }}
)

select *, 'list' as part from entries
