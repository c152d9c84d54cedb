-- One row per GeoNames place, with the reason if it is rejected.
-- key: id
with places as (
    select * from {{ ref('stg_cities') }}
),

parts as (
    select id, unnest(regexp_split_to_array(strip_accents(lower(name)), '[ .''-]+')) as folded
    from places
    where reason is null
),

profane as (
    select id from parts semi join {{ ref('unsafe_names') }} using (folded)
),

judged as (
    select * replace (coalesce(reason, case when id in (from profane) then 'profanity' end) as reason)
    from places
)

select * from judged
