-- One row per word of the bip39 list.
-- key: word
-- accounts for: raw_bip39
select 'bip39' as list, position, word, 1 as source_rows from {{ ref('raw_bip39') }}
