/** Compiling declares this anew as the ids in dist-data/, so that a new culture stays a matter of data alone. */
export type ShippedCultureId = 'en-US';
