-- One row per entry of a locale's list that went into culture_entries.
-- key: id
-- accounts for: raw_locale_names
select id, 1 as source_rows from {{ ref('judged_locale_names') }} where reason is null
