-- One row per emoji. A plain one is a single code point from 2017 or before that needs no variation selector.
-- key: label
-- accounts for: raw_emoji
select label, emoji, length(emoji) = 1 and version <= 5 and pictured as plain, 1 as source_rows
from {{ ref('raw_emoji') }}
