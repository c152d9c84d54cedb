-- One row per verb whose gerund does not follow the plain rule.
-- key: verb
-- accounts for: raw_irregular_gerunds
select verb, gerund, 1 as source_rows from {{ ref('raw_irregular_gerunds') }}
