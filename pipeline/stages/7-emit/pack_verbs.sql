-- One row per tier and verb.
-- key: tier, part, position
select tier, pos as part, word as position, word, past, gerund from {{ ref('tier_words') }} where pos = 'verb'
