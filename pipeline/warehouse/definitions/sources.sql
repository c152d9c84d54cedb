-- One row per pinned source.
create table sources (
    name varchar, --: The npm package that carries the data
    version varchar, --: Its pinned version
    integrity varchar, --: The SHA-512 of its tarball, as npm writes it
    licence varchar, --: The licence of its data
    credit varchar --: Whom to credit
);
