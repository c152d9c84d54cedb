-- One row per given name, sex and year, with its standing among that year's girls or boys.
create view name_ranks as
select
    name, --: The given name
    sex, --: female or male
    year, --: The year of birth
    births, --: Births of that name, sex and year
    births / sum(births) over peers as share, --: Its fraction of the listed births of that sex and year
    (rank() over (peers order by births desc))::integer as rank --: 1 for the commonest. Ties share a rank
from given_names
window peers as (partition by sex, year);
