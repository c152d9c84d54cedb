-- One row per name in the pack of years.
-- key: part, position
select 'names' as part, id as position, name, unsafe::integer as unsafe from {{ ref('given_name_totals') }}
