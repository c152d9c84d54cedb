-- One row per word of the PGP list. Yucatán loses its accent, as in magic-wormhole, so that the words are ASCII.
-- key: word
-- accounts for: raw_pgp
select
    if(position % 2 = 0, 'pgp-even', 'pgp-odd') as list,
    position // 2 as position,
    strip_accents(word) as word,
    1 as source_rows
from {{ ref('raw_pgp') }}
