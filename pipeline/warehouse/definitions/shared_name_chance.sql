-- The exact chance that some two children share a given name, in a class of that size born in that year, as in:
-- select shared_name_chance(1985, 30). NULL for a year without births. only_sex is as in shared_name_curve.
create macro shared_name_chance(born, children, only_sex := null) as (
    select max(_chance) from shared_name_curve(born, children, only_sex := only_sex) as _curve (_size, _chance)
);
