-- The codecs' own lists hold entries that cannot be used.
-- remedy: Replace them in codecs/.
select word || ' (on a profanity list)' as fault from {{ ref('label_twoten') }}
semi join {{ ref('profanity') }} on term = word
union all
select word || ' (not the name of a plain emoji)' from {{ ref('label_emoji') }}
anti join {{ ref('stg_emoji') }} on label = word and plain
