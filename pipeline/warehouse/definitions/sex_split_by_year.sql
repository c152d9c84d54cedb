-- One row per given name and year, with its girls and boys side by side.
create view sex_split_by_year as
with sides as (
    select name, year, sum(if(sex = 'female', births, 0))::bigint as female, sum(births)::bigint as births
    from given_names
    group by name, year
)

select
    name, --: The given name
    year, --: The year of birth
    female, --: Girls given the name, or 0 if under 5
    births - female as male, --: Boys given the name, or 0 if under 5
    births, --: Both together
    female / births as female_share --: The girls' fraction, where 0.5 is perfectly unisex
from sides;
