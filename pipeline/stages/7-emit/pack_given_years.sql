-- One row per name, sex and year in the pack of years.
-- key: part, position
with entries as (
    select
        sex || '.' || year as part,
        id as position,
        id,
        (sum(births) over (partition by sex, year order by id))::bigint as cumulative
    from {{ ref('given_names') }} join {{ ref('given_name_totals') }} using (name)
)

select * from entries
