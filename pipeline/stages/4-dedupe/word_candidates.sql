-- One row per word and part of speech that is familiar and harmless enough to be considered for an allow-list.
-- key: word, pos
-- published: yes
with candidates as (
    select word, pos, familiarity, doubt, allowed.word is not null as allowed
    from {{ ref('judged_words') }}
    left join {{ ref('allowed_words') }} as allowed using (word, pos)
    where flaw is null and (level <= 35 or (level <= 50 and uses >= 3) or (level <= 70 and uses >= 10))
)

select * from candidates order by pos, word
