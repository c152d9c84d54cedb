-- One row per row of SSA's state table, in standard form, with the reason if it is rejected.
-- key: id
with folded as (
    select id, lower(trim(name)) as folded, lower(sex) as sex, year, upper(state) as state, births
    from {{ ref('raw_state_births') }}
),

judged as (
    select
        id,
        folded,
        case sex when 'f' then 'female' when 'm' then 'male' end as sex,
        year,
        state,
        births,
        {{ birth_reason }} as reason
    from folded
)

select * from judged
