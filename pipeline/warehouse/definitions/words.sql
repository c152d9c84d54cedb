-- One row per word and part of speech in the word packs.
create table words (
    word varchar, --: The word, in lower case
    pos varchar, --: Its part of speech: adjective, adverb, noun or verb
    tier varchar, --: The smallest list that holds it: small, medium or large. Each list holds the smaller ones
    categories varchar[], --: Its categories in alphabetical order, such as animals. May be empty
    ask_only boolean, --: Whether it is drawn only when one of its categories is asked for
    past varchar, --: The past tense of a verb, otherwise NULL
    gerund varchar --: The -ing form of a verb, otherwise NULL
);
