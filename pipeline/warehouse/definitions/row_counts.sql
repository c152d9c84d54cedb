-- One row per input table of the build, and what became of its rows: read = kept + merged + rejected.
create table row_counts (
    source varchar, --: The input table
    target varchar, --: The table that its rows went into
    stage varchar, --: The stage that makes the target
    read bigint, --: Rows in the input table
    kept bigint, --: Rows in the target
    merged bigint, --: Rows that joined another of the same meaning
    rejected bigint --: Rows left out, each of which is in rejects
);
