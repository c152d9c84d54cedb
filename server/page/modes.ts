/** What the page can make, and the fields of each. */

import { BIP39_LANGUAGES, describeLanguage } from '../../src/codecs/bip39-languages.js';
import { SEXES } from '../../src/namers/people/us-names.js';
import { CODEC_OPTIONS, DIGEST_BYTES } from '../../src/node/codec-by-name.js';
import { LIST_NAMES } from '../../src/node/codec-lists.js';
import { IDENTITY } from '../../src/options/identity.js';
import { PERSON_LISTS } from '../../src/options/person.js';
import type { NamerName } from '../namers.js';
import {
  ALLITERATE,
  among,
  CULTURE,
  FIRST_INVENTED,
  type Field,
  groupChoices,
  LANGUAGE,
  LISTS,
  MIX,
  MODEL_FIELDS,
  minor,
  NOUNS,
  NOVEL,
  PICKED,
  SCRIPT,
  SHARED,
} from './fields.js';

export interface Mode {
  readonly label: string;
  readonly about: string;
  /** The codecs have none. */
  readonly namer?: NamerName;
  readonly fields: readonly Field[];
}

const STARS =
  'Achernar Adhara Albireo Alcor Alcyone Aldebaran Algol Alhena Alioth Alkaid Almach Alnair Alnilam Alnitak Alphard ' +
  'Altair Aludra Ankaa Antares Arcturus Arneb Atria Avior Bellatrix Canopus Capella Caph Castor Deneb Denebola Diphda ' +
  'Electra Elnath Eltanin Enif Hadar Hamal Izar Kochab Maia Markab Meissa Menkar Merak Merope Mimosa Mintaka Mira ' +
  'Mirach Mirfak Mizar Naos Nashira Nunki Polaris Pollux Procyon Regulus Rigel Sabik Sadr Saiph Sargas Schedar Shaula ' +
  'Sirius Spica Suhail Talitha Thuban Vega Wezen Zaurak Zosma';

const TASKS = { hex: 'Encode hex', text: 'Encode text', decode: 'Decode words' };

export const MODES: ReadonlyMap<string, Mode> = new Map<string, Mode>([
  [
    'petname',
    {
      label: 'Petname',
      about: "A noun, an adjective and adverbs, in the language's own order.",
      namer: 'petname',
      fields: [
        { key: 'words', label: 'Words', kind: 'number', hint: '2' },
        { key: 'separator', label: 'Separator', hint: '-' },
        LANGUAGE,
        NOUNS,
        LISTS,
        { key: 'wordLength', label: 'Word length', hint: 'such as 3-6' },
        ...PICKED,
        ...SHARED,
        ...minor(SCRIPT, ALLITERATE),
      ],
    },
  ],
  [
    'person',
    {
      label: 'Person',
      about: "Full names, put together by each culture's own rules.",
      namer: 'person',
      fields: [
        CULTURE,
        MIX,
        among('sex', 'Sex', 'either', IDENTITY.sex.choices!),
        SCRIPT,
        { key: 'born', label: 'Born (US only)', hint: 'such as 1985' },
        among('lists', 'Lists (US only)', 'full', PERSON_LISTS),
        { key: 'layout', label: 'Layout', hint: 'such as {surname}, {given}', wide: true },
        ...PICKED,
        ...SHARED,
        ...minor(
          { key: 'domain', label: 'E-mail domain', hint: 'such as acme.test' },
          { key: 'uniform', label: 'Even odds', kind: 'flag' },
          { key: 'safe', label: 'No profanity', kind: 'flag' },
        ),
      ],
    },
  ],
  [
    'invent',
    {
      label: 'Invent',
      about: 'New names that sound like those of a culture, real or imagined.',
      namer: 'invent',
      fields: [
        { ...CULTURE, initial: FIRST_INVENTED },
        { key: 'group', label: 'Group', hint: 'given name', choices: groupChoices },
        among('sex', 'Sex', 'either', SEXES),
        { key: 'full', label: 'Full name', kind: 'flag' },
        NOVEL,
        ...minor(MIX, SCRIPT, ...MODEL_FIELDS),
        ...PICKED,
        ...SHARED,
      ],
    },
  ],
  [
    'train',
    {
      label: 'Your list',
      about: 'Paste names to train on: one a line, with a comma and a count if you like. They stay in your browser.',
      namer: 'invent',
      fields: [
        { key: 'from', label: 'Training names', kind: 'list', initial: STARS.replaceAll(' ', '\n'), wide: true },
        { key: 'order', label: 'Order', kind: 'number', hint: 'by list size' },
        NOVEL,
        ...minor(SCRIPT, ...MODEL_FIELDS),
        ...PICKED,
        ...SHARED,
      ],
    },
  ],
  [
    'pattern',
    {
      label: 'Template',
      about:
        'Text with slots: {adjective} {adverb} {noun} {verb} {noun.animals} {given} {surname} {city} {digits:4} {hex:4} {noun:title,len=3-6}',
      namer: 'pattern',
      fields: [
        {
          key: 'templates',
          label: 'Templates, one a line',
          kind: 'lines',
          initial: '{adjective.color}-{noun.animals}-{digits:3}',
          wide: true,
        },
        ...minor(LISTS, SCRIPT),
        ...PICKED,
        ...SHARED,
        ...minor(ALLITERATE),
      ],
    },
  ],
  [
    'id',
    {
      label: 'Id',
      about: 'Readable ids of an exact length, from 5 to 36 characters. They are not secrets.',
      namer: 'id',
      fields: [
        { key: 'length', label: 'Length', kind: 'number', hint: '20' },
        LISTS,
        { ...NOUNS, wide: true },
        ...PICKED,
        ...SHARED.filter(({ key }) => key !== 'maxLength'),
      ],
    },
  ],
  [
    'codec',
    {
      label: 'Codec',
      about: 'Bytes to words and back. With repair words, Bytewords corrects what was misheard.',
      fields: [
        {
          key: 'codec',
          label: 'Format',
          choices: () => Object.keys(CODEC_OPTIONS).map((name) => [name, name]),
          initial: 'bytewords',
        },
        { key: 'task', label: 'Task', choices: () => Object.entries(TASKS), initial: 'hex' },
        { key: 'input', label: 'Input', initial: 'c0ffee42', wide: true },
        ...minor(
          {
            key: 'language',
            label: 'Language (bip39)',
            hint: 'English, or as typed',
            choices: () => BIP39_LANGUAGES.map((language) => [language, describeLanguage(language)]),
          },
          among('hash', 'Hash first', 'no', Object.keys(DIGEST_BYTES)),
          { key: 'bytes', label: 'Bytes', kind: 'number', hint: 'all' },
          among('words', 'Word list', 'its own', LIST_NAMES),
          { key: 'repair', label: 'Mistakes to repair', kind: 'number', hint: '0' },
          { key: 'checksum', label: 'Checksum', kind: 'flag' },
        ),
      ],
    },
  ],
]);
