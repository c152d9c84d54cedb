-- One row per class size up to the largest (at most 1,000): the exact chance that some two children born in one year
-- share a given name. Each child is a girl or a boy with equal chance, unless only_sex := 'female' or 'male' is given.
create macro shared_name_curve(born, largest, only_sex := null) as table
-- N names all differ with a chance of N! times the coefficient of x^N in the product of (1 + px) over all names.
-- Columns begin with _, so that an argument such as the caller's own column `year` is not mistaken for ours.
with recursive _asked as (
    select
        case
            when not largest between 1 and 1000 or largest <> floor(largest)
                then error('A class has from 1 to 1,000 children.')
            when only_sex not in ('female', 'male') then error('only_sex is female or male.')
            else largest::integer
        end as _largest,
        -- x is scaled by this, which keeps the coefficients within the range of a double.
        largest / exp(1) as _scale
),

_shares as (
    select _name, _births / sum(_births) over (partition by _sex) / count(distinct _sex) over () as _share
    from given_names as _renamed (_name, _sex, _year, _births)
    where _year = born and _sex = coalesce(only_sex, _sex)
),

-- The m names of one chance p make one factor, (1 + px)^m.
_bands as (
    select _chance, count(*) as _names, row_number() over (order by _chance) - 1 as _factor
    from (select sum(_share) as _chance from _shares group by _name)
    group by _chance
),

_terms as (
    select *, unnest(range(least(_names, _largest) + 1)) as _power from _bands, _asked
),

-- Each round multiplies neighbouring factors, until one is left. Nothing is subtracted, so no digits are lost.
_products as (
    select
        count(distinct _factor) over () as _factors,
        _factor,
        _power,
        product(if(_power = 0, 1, (_names - _power + 1) / _power * _chance * _scale))
            over (partition by _factor order by _power) as _coefficient
    from _terms
    union all
    select
        (_left._factors + 1) // 2,
        _left._factor // 2,
        _left._power + coalesce(_right._power, 0),
        sum(_left._coefficient * coalesce(_right._coefficient, 1))
    from _products as _left
    left join _products as _right on _right._factor = _left._factor + 1
    where _left._factors > 1 and _left._factor % 2 = 0 and _left._power + coalesce(_right._power, 0) <= largest
    group by 1, 2, 3
),

_sizes as (
    select unnest(range(1, _largest + 1)) as _size, _scale from _asked where exists (from _bands)
),

_all_differ as (
    select _size, coalesce(_coefficient, 0) * exp(lgamma(_size + 1) - _size * ln(_scale)) as _clear
    from _sizes left join _products on _factors = 1 and _power = _size
)

select
    _size::integer as class_size, --: the children in the class
    greatest(round(1 - _clear, 10), 0) as chance --: the chance of a shared name, to ten places
from _all_differ
order by _size;
