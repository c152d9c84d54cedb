-- One row per entry of the surname pack, in rank order.
-- key: part, position
with entries as (
    select
        'surname' as part,
        rank as position,
        name,
        cumulative,
        (lower(name) in (select folded from {{ ref('unsafe_names') }}))::integer as unsafe
    from {{ ref('surname_weights') }}
)

select * from entries
