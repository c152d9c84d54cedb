-- One row per given name, sex, year and state of birth. SSA omits counts under 5, so the states add up to less than
-- the nation.
create table given_names_by_state (
    name varchar, --: The given name, spelt as in given_names
    sex varchar, --: female or male
    year integer, --: The year of birth
    births integer, --: Births of that name, sex, year and state
    state varchar --: The postal code of the state of birth, such as TX or DC
);
