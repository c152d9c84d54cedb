-- The one row that defines the default pack: whose births it pools, and how many a name needs.
-- key: first_year
select 1945 as first_year, 2006 as last_year, 250 as min_births
