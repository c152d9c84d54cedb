/** How a culture addresses, sorts and respells its people: what its pack says from edition 2. */
import { isWords } from '../../json.js';
import type { Pack } from '../../pack/read.js';
import type { Edition } from '../../pack/shelf.js';
import type { LatinRules } from '../../text/latin.js';
import { isObject } from '../../validate.js';
import { CULTURE_PREFIX, cultureMeta } from './culture.js';

export interface Customs {
  /** Whether its names are in Latin letters, with or without accents. */
  readonly isLatin: boolean;
  readonly latin: LatinRules;
  /** By sex: the title, and the same in ASCII. */
  readonly titles: Readonly<Record<string, readonly [own: string, latin: string]>>;
  /** A template. `{core}` is the last surname without its particles, and `{rest}` what stands before that. */
  readonly sortName?: string | undefined;
  /** Whether particles have initials, and the letters that are written with several. */
  readonly initials?: { readonly particles?: boolean; readonly letters?: readonly string[] } | undefined;
}

export const NO_CUSTOMS: Customs = { isLatin: true, latin: [], titles: {} };

export const US_CUSTOMS: Customs = {
  ...NO_CUSTOMS,
  titles: { female: ['Ms.', 'Ms.'], male: ['Mr.', 'Mr.'], neutral: ['Mx.', 'Mx.'] },
};

const FIRST_WITH_CUSTOMS = 2;

function isSound({ latin, titles, sortName = '', initials = {} }: Customs): boolean {
  try {
    const isPair = (pair: unknown): boolean => isWords(pair) && pair.length === 2;
    return (
      latin.every((rule) => isPair(rule) && new RegExp(rule[0], 'u')) &&
      Object.values(titles).every(isPair) &&
      isWords([sortName, ...(initials.letters ?? [])])
    );
  } catch {
    return false;
  }
}

export function ownCustoms(pack: Pack): Customs | undefined {
  const customs = pack.meta.customs as Customs | undefined;
  if (customs === undefined || (isObject(customs) && isSound(customs))) return customs;
  throw pack.damage('its customs make no sense');
}

/** The pack that has a culture's customs. Those of edition 1 borrow them from edition 2, whatever comes later. */
export function customsPack({ shelf }: Edition, pack: Pack): Pack {
  const { id, kind } = cultureMeta(pack);
  if (pack.meta.customs || kind !== 'real') return pack;
  const name = CULTURE_PREFIX + id;
  const lender = [shelf, shelf.behind].find((own) => own?.editions(name).includes(FIRST_WITH_CUSTOMS));
  return lender || pack.isShipped ? (lender ?? shelf).open(name, FIRST_WITH_CUSTOMS) : pack;
}

export function customsOf(data: Edition, pack: Pack): Customs {
  return ownCustoms(customsPack(data, pack)) ?? NO_CUSTOMS;
}
