-- One row per allowed verb whose labelled forms differ from those the rule gives. The label wins.
-- key: word
-- published: yes
with differing as (
    select word, labelled.past, labelled.gerund, ruled.pasts as rule_pasts, ruled.gerund as rule_gerund
    from {{ ref('label_verbs') }} as labelled
    join {{ ref('verb_forms') }} as ruled using (word)
    where not list_contains(ruled.pasts, labelled.past) or ruled.gerund <> labelled.gerund
)

select * from differing order by word
