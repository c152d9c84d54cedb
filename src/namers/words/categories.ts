/** The categories of the English words, for the compiler to check and an editor to offer. */

export type AdjectiveCategory =
  | 'appearance'
  | 'color'
  | 'condition'
  | 'personality'
  | 'quantity'
  | 'shapes'
  | 'size'
  | 'sounds'
  | 'taste'
  | 'time'
  | 'touch';

export type NounCategory =
  | 'animals'
  | 'business'
  | 'education'
  | 'family'
  | 'food'
  | 'health'
  | 'media'
  | 'nature'
  | 'people'
  | 'place'
  | 'plants'
  | 'profession'
  | 'religion'
  | 'science'
  | 'sports'
  | 'technology'
  | 'thing'
  | 'time'
  | 'transportation';
