-- One row per entry of the default given-name pack, heaviest first.
-- key: part, position
with entries as (
    select
        sex as part,
        row_number() over heaviest as position,
        name,
        (sum(births) over heaviest)::bigint as cumulative,
        unsafe::integer as unsafe
    from {{ ref('adult_given_names') }} join {{ ref('given_name_totals') }} using (name)
    where kept
    window heaviest as (partition by sex order by births desc, name)
)

select * from entries
