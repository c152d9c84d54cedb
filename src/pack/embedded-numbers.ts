/** The embedded form of a small pack with weights: all of it as text, so that its bundle needs no inflater. */
import { type Decode, plainText } from './embedded.js';
import { encodeIntegers } from './integers.js';

export const RADIX = 36;

/** Weights fall slowly down a list, so each number that a column stores is written as the drop from the one before. */
export const textAndNumbers: Decode = (column, table) => {
  const [, type, data] = column;
  if (type === 'text') return plainText(column, table);
  let value = 0;
  const values = (data.match(/[^,]+/g) ?? []).map((drop) => {
    value -= Number.parseInt(drop, RADIX);
    return value;
  });
  return encodeIntegers(values, false);
};
