-- One row per input row that the build left out.
create table rejects (
    source varchar, --: The input table, as in row_counts
    "row" varchar, --: The row's id or place in that table
    value varchar, --: The name or word that it held
    reason varchar --: Why it was left out
);
