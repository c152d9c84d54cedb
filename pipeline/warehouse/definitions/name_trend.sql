-- One row per year for one given name, in any case, as in: from name_trend('Emma').
create macro name_trend(wanted) as table
with yearly as (
    select
        _year,
        coalesce(sum(_births) filter (lower(_name) = lower(wanted) and _sex = 'female'), 0)::bigint as _female,
        coalesce(sum(_births) filter (lower(_name) = lower(wanted) and _sex = 'male'), 0)::bigint as _male,
        sum(_births) as _everyone
    -- Renamed, so that an argument such as the caller's own column `name` is not mistaken for ours.
    from given_names as _renamed (_name, _sex, _year, _births)
    group by _year
)

select
    _year as year, --: the year of birth
    _female + _male as births, --: births of the name, or 0 if each sex had under 5
    _female as female, --: those of girls
    _male as male, --: those of boys
    (_female + _male) / _everyone as share --: its fraction of the year's listed births
from yearly
order by _year;
