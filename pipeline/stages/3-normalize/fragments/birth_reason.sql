-- Why a row of SSA's tables is rejected, or null. It reads the columns folded, sex and births.
case
    when folded in (select word from {{ ref('label_placeholders') }}) then 'placeholder'
    when not regexp_full_match(folded, '\pL[\pL\pM'' .-]*') then 'not a name'
    when sex not in ('f', 'm') then 'unknown sex'
    when births <= 0 then 'no births'
end
