import cultures from '#embedded/cultures';
import given from '#embedded/given-us';
import commonest from '#embedded/names-us-small';
import surnames from '#embedded/surnames-us';
import { type Maskable, type Masked, type MaskOptions, maskValues } from '../mask/mask.js';
import { shelfWith } from './shelf.js';

const PACKS = [given, surnames, commonest];

/** A pseudonym for each value, in their order. One value always gets one, and two values never share one. */
export function mask<Value extends Maskable>(values: Iterable<Value>, options: MaskOptions): Masked<Value>[] {
  return maskValues(shelfWith(PACKS, cultures), values, options);
}
