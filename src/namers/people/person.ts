import { check, type Given } from '../../options/declare.js';
import { type IDENTITY, WHOLE_PERSON } from '../../options/identity.js';
import type { PERSON } from '../../options/person.js';
import { EVERY_NAMER, type NamerOptions } from '../../options/rules.js';
import { SLOTS } from '../../options/templates.js';
import type { Edition, Shelf } from '../../pack/shelf.js';
import type { Blueprint } from '../constraints.js';
import { FieldReader } from '../fields/fields.js';
import { type PersonFields, personView } from '../fields/person-fields.js';
import { mixed } from '../mix/mix.js';
import { Namer } from '../namer.js';
import { type FolkSettings, folkOf } from './folk.js';

export interface PersonOptions
  extends NamerOptions,
    Given<Omit<typeof PERSON, 'sex'> & typeof IDENTITY & typeof SLOTS> {}

function personBlueprint(data: Edition, options: FolkSettings): Blueprint {
  const [whole, folks] = mixed(options, (culture) => folkOf(data, { ...options, culture }));
  return { ...whole, fields: (printed) => FieldReader.of(personView(folks, printed, options)) };
}

const OPTIONS = { ...WHOLE_PERSON, ...SLOTS, ...EVERY_NAMER };

export function createPerson(shelf: Shelf, given: PersonOptions): Namer<PersonFields> {
  const options = check('person', OPTIONS, given);
  return new Namer(shelf, options, (data) => personBlueprint(data, options), 'person');
}
