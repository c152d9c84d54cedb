-- One row per surname of the 1990 Census.
create table surnames (
    name varchar, --: The surname
    rank integer, --: Its place in the Census list, where 1 is the commonest
    share double, --: Its bearers as a fraction of the whole population, from 0 to 1
    cumulative_share double, --: The share of this surname and all commoner ones
    estimated boolean --: Whether the shares are estimated from the rank, and not counted
);
