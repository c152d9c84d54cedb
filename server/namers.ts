/** The namers by name, for options that arrive as data. The server and its page both use this. */

import { createInvent } from '../src/namers/invent/invent.js';
import type { Namer } from '../src/namers/namer.js';
import type { NameOrder } from '../src/namers/order.js';
import { createPattern, type PatternOptions } from '../src/namers/pattern/pattern.js';
import { fromTemplates, type Syntax } from '../src/namers/pattern/template-file.js';
import { createPerson } from '../src/namers/people/person.js';
import { createId } from '../src/namers/words/id.js';
import { createPetname } from '../src/namers/words/petname.js';
import { createSlug } from '../src/namers/words/slug.js';
import { shippedShelf } from '../src/node/packs.js';
import type { Shelf } from '../src/pack/shelf.js';

interface TemplatesAndOptions extends PatternOptions {
  readonly templates?: string | readonly string[];
  readonly syntax?: Syntax;
}

const MAKERS = {
  person: createPerson,
  petname: createPetname,
  slug: createSlug,
  id: createId,
  invent: createInvent,
  pattern: (shelf: Shelf, { templates = [], syntax = 'namemill', ...options }: TemplatesAndOptions): Namer =>
    createPattern(shelf, fromTemplates([templates].flat(), syntax), options),
};

export type NamerName = keyof typeof MAKERS;

export function makeNamer(name: NamerName, options: object): Namer {
  return MAKERS[name](shippedShelf(), options);
}

/** The names from an index on. They stop where the names do, but a first index past them is an error. */
export function* namesFrom(order: NameOrder, first: bigint): Generator<string> {
  yield order.at(first);
  for (let index = first + 1n, { size } = order; index < size; index++) yield order.at(index);
}
