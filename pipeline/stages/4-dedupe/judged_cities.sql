-- One row per GeoNames place, with the reason if it is rejected.
-- key: id
with places as (
    select * from {{ ref('stg_cities') }}
),

folded as (
    select id, strip_accents(lower(name)) as folded from places where reason is null
),

parts as (
    select id, unnest(regexp_split_to_array(folded, '[ .''-]+')) as folded from folded
),

-- Inside a longer name only English counts: del, Rio and Ho are each on some list.
profane as (
    select id from folded semi join {{ ref('unsafe_names') }} using (folded)
    union
    select id from parts semi join {{ ref('unsafe_names') }} using (folded)
    where length(folded) > 2 and folded in (select term from {{ ref('profanity') }} where language = 'en')
),

judged as (
    select * replace (coalesce(reason, case when id in (from profane) then 'profanity' end) as reason)
    from places
)

select * from judged
