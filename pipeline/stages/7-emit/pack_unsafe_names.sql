-- One row per entry of the pack from which recipes flag the names that --safe leaves out.
-- key: part, position
select 'unsafe' as part, row_number() over (order by folded) as position, folded as name from {{ ref('unsafe_names') }}
