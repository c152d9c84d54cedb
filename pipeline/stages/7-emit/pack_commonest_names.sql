-- One row per entry of the small US pack: the heads of the two full packs, with the same weights.
-- key: part, position
with entries as (
    select * from {{ ref('pack_given_adults') }} where position <= 750
    union all by name
    select * from {{ ref('pack_surnames') }} where position <= 2000
)

select * from entries
