-- One row per GeoNames place, with the reason if its record rules it out.
-- key: id
with places as (
    select id, replace(nfc_normalize(trim(name)), '’', '''') as name, country, feature, population
    from {{ ref('raw_cities') }}
),

judged as (
    select
        id,
        name,
        country,
        population,
        case
            when population < 10000 then 'under 10,000 people'
            -- GeoNames' codes for sections of a town, and for former, abandoned and destroyed ones.
            when feature in ('PPLX', 'PPLH', 'PPLCH', 'PPLQ', 'PPLW') then 'district or former town'
            when regexp_matches(
                name,
                '(?i)\b(district|county|township|municipality|borough|ward|sector|subdivision|estates?|area|camp|colony|cantonment|barrio|colonia|fraccionamiento|distrito|zona|bezirk|kreis|arrondissement|rayon|mikrorayon|okrug|air force|base|cemetery|university|city centre)\b|^(city|town|village) of '
            ) then 'district or former town'
            -- Latin letters in up to four words, a capital first, and no capitals in a row as in abbreviations.
            when not regexp_full_match(name, '\p{Latin}+((\. |[ ''-])\p{Latin}+){0,3}')
                or not regexp_matches(name, '^\p{Lu}')
                or regexp_matches(name, '\p{Lu}{2}') then 'not a plain name'
        end as reason
    from places
)

select * from judged
