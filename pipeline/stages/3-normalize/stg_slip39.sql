-- One row per word of the slip39 list.
-- key: word
-- accounts for: raw_slip39
select 'slip39' as list, position, word, 1 as source_rows from {{ ref('raw_slip39') }}
