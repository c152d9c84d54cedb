-- One row per name of one group of one culture.
create table culture_names (
    culture varchar, --: The culture's id, as namemill cultures lists it
    name_group varchar, --: The group within the culture, such as female, male or surname
    name varchar, --: The name, in the culture's own script
    origin varchar --: The source that gave it first: a name in sources, or model-written
);
