-- One row per word and part of speech in any tier: those on an allow-list, and those that pass every filter.
-- key: word, pos
with kept as (
    select
        judged.* exclude (flaw, doubt),
        allowed.word is not null as allowed,
        coalesce(allowed.ask_only, false) as ask_only
    from {{ ref('judged_words') }} as judged
    left join {{ ref('allowed_words') }} as allowed using (word, pos)
    where allowed.word is not null or (flaw is null and doubt is null)
)

select * from kept
