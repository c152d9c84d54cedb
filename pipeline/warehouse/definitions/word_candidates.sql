-- One row per word and part of speech that is familiar and harmless enough to be considered for an allow-list.
create table word_candidates (
    word varchar, --: The word, in lower case
    pos varchar, --: Its part of speech
    familiarity bigint, --: A score for sorting, in which better-known words are higher
    doubt varchar, --: Why the filters would leave it out unless it is allowed, or NULL
    allowed boolean --: Whether an allow-list has it
);
