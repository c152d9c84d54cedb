-- One row per tier, word and part of speech. Each tier holds the smaller ones.
-- key: tier, word, pos
with tiers (tier, holds) as (
    values ('small', ['small']), ('medium', ['small', 'medium']), ('large', ['small', 'medium', 'large'])
),

members as (
    select tiers.tier, words.* exclude (tier, source_rows)
    from tiers join {{ ref('words') }} as words on list_contains(tiers.holds, words.tier)
)

select * from members
