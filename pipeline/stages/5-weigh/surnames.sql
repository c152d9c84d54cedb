-- One row per 1990 surname. Shares are fractions of the whole population, estimated from the rank.
-- key: name
-- published: yes
with shares as (
    select name, rank, weight / 1e9 as share, cumulative / 1e9 as cumulative_share, true as estimated
    from {{ ref('surname_weights') }}
)

select * from shares order by rank
