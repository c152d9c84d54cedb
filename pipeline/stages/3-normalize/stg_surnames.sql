-- One row per 1990 surname rank, with the reason if it is rejected.
-- key: rank
with folded as (
    select rank, lower(trim(name)) as folded
    from {{ ref('raw_surnames') }}
),

judged as (
    select
        rank,
        folded,
        case
            when not regexp_full_match(folded, '\pL[\pL\pM'' .-]*') then 'not a name'
            when rank > (select max(rank) from {{ ref('label_surname_curve') }}) then 'beyond the curve'
        end as reason
    from folded
)

select * from judged
