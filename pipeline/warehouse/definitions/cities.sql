-- One row per city name.
create table cities (
    name varchar, --: The city's name
    country varchar, --: The ISO 3166 code of the country of the largest city of that name
    population bigint --: The population of that city
);
