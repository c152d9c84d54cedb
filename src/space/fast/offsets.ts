/**
 * How a machine lies in one array of integers. A stop is one draw: a heading, a guide, and a move for each outcome.
 * The guide (Chen and Asau) takes a random word's top bits to the first move that such a word can make. Unlike an alias
 * table, it gives each word the outcome that a search of the weights would.
 *
 * These are enums because a bundler writes those into the code as numbers, which it does not do for constants. For that,
 * the library's compile step takes this file into each that imports it.
 */

export enum Heading {
  /** The bound of the draw, or 0 if that is too wide for one word. */
  Bound,
  /** What a word is shifted by to index the guide. */
  Shift,
  Kind,
  /** The lengths that a chain allows. */
  Least,
  Most,
  Size,
}

export enum Kind {
  Choice,
  List,
  Chain,
}

export enum Move {
  /** The last word that makes this move, with its top bit flipped so that signed integers keep the order. */
  Last,
  /** A stop, or a `Next`. */
  Next,
  /** The number of the text that it writes. */
  Piece,
  /** In a list, the word's id in `Keys`. In a chain, the token's length as the chain counts it. */
  Key,
  Size,
}

export enum Next {
  Finished = -2,
  Dead,
  Unknown,
  /** The stop at which every attempt begins. */
  Start,
}
