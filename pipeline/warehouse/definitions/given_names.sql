-- One row per given name, sex and year of birth in the United States. SSA omits counts under 5.
create table given_names (
    name varchar, --: The given name. SSA drops spaces, hyphens and accents
    sex varchar, --: female or male
    year integer, --: The year of birth
    births integer --: Births of that name, sex and year
);
