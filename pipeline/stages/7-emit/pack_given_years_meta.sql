-- The one row of facts about the pack of years.
-- key: firstYear
select min(year) as "firstYear", max(year) as "lastYear" from {{ ref('given_names') }}
