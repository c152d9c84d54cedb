-- One row per given name, with its girls and boys of all years side by side.
create view sex_split as
select
    name, --: The given name
    sum(female)::bigint as female, --: Girls given the name
    sum(male)::bigint as male, --: Boys given the name
    sum(births)::bigint as births, --: Both together
    sum(female) / sum(births) as female_share --: The girls' fraction, where 0.5 is perfectly unisex
from sex_split_by_year
group by name;
