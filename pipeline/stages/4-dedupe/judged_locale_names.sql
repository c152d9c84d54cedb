-- One row per entry of a locale's list, with a reason if no culture takes that list.
-- key: id
with taken as (
    select distinct list as locale_list from {{ ref('culture_entries') }}
),

judged as (
    select
        concat_ws(' ', locale, list, position) as id,
        name,
        case when locale_list is null then 'list that no culture takes' end as reason
    from {{ ref('raw_locale_names') }}
    left join taken on locale_list = locale || ' ' || list
)

select * from judged
