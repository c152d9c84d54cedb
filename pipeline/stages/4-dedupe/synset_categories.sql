-- One row per category and synset that a rule puts in it.
-- key: category, synset
with recursive links as (
    -- Down to the kinds of a noun or verb.
    select synset, target from {{ ref('pointers') }} where symbol = '~'
),

descendants as (
    select category, synset from {{ ref('rule_roots') }} where synset is not null
    union
    select category, target from descendants join links using (synset)
),

-- Adjectives have no tree, only clusters around a head.
similar_adjectives as (
    select category, target as synset
    from {{ ref('rule_roots') }} join {{ ref('pointers') }} using (synset)
    where symbol = '&'
),

members as (
    from descendants union from similar_adjectives
)

select * from members
