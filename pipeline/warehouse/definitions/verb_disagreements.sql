-- One row per allowed verb whose labelled forms differ from those the rule gives. The label wins.
create table verb_disagreements (
    word varchar, --: The verb
    past varchar, --: Its labelled past tense
    gerund varchar, --: Its labelled -ing form
    rule_pasts varchar[], --: The past tenses that the rule gives
    rule_gerund varchar --: The -ing form that the rule gives
);
