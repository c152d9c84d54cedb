/** What the page can make, and the fields of each. A field's key is the library's option. */
import { LIST_NAMES } from '../../../src/codecs/shipped-lists.js';
import type { Culture } from '../../../src/namers/culture.js';
import { FIT_NAMES } from '../../../src/namers/fit.js';
import { SEXES } from '../../../src/namers/us-names.js';
import { TIERS } from '../../../src/namers/words.js';
import { CASE_STYLES } from '../../../src/text/case.js';
import type { CodecName } from '../../codecs/flags.js';
import type { NamerName } from '../namers.js';

export type Values = ReadonlyMap<string, string>;

export type Choice = readonly [value: string, label: string, heading?: string];

export interface Field {
  readonly key: string;
  readonly label: string;
  /** Text, unless this or `choices` says otherwise. */
  readonly kind?: 'number' | 'flag' | 'lines';
  readonly choices?: (cultures: readonly Culture[], values: Values) => readonly Choice[];
  /** What the field holds at first. */
  readonly initial?: string;
  /** What happens while it is empty. */
  readonly hint?: string;
  readonly wide?: boolean;
  /** Folded away on a phone, to keep the names in sight. */
  readonly minor?: boolean;
}

export interface Mode {
  readonly label: string;
  readonly about: string;
  /** The codecs have none. */
  readonly namer?: NamerName;
  readonly fields: readonly Field[];
}

function among(key: string, label: string, hint: string, values: readonly string[]): Field {
  return { key, label, hint, choices: () => values.filter((value) => value !== hint).map((value) => [value, value]) };
}

function cultureChoices(cultures: readonly Culture[]): Choice[] {
  const sorted = cultures.toSorted((a, b) => b.kind.localeCompare(a.kind) || a.label.localeCompare(b.label, 'en'));
  return sorted.map(({ id, label, kind }) => [id, label, kind === 'real' ? 'Real' : 'Fantasy and historical']);
}

const CULTURE: Field = { key: 'culture', label: 'Culture', choices: cultureChoices, initial: 'en-US', wide: true };
const LISTS = among('lists', 'Word list', 'medium', TIERS);
const ALLITERATE: Field = { key: 'alliterate', label: 'Alliterate', kind: 'flag' };

function minor(...fields: Field[]): Field[] {
  return fields.map((field) => ({ ...field, minor: true }));
}

const SHARED = minor(
  { key: 'startsWith', label: 'Starts with' },
  { key: 'maxLength', label: 'Longest', kind: 'number', hint: 'any' },
  among('case', 'Case', 'as it is', CASE_STYLES),
  among('fit', 'Fit for', 'anything', FIT_NAMES),
  { key: 'seed', label: 'Seed' },
  { key: 'count', label: 'Count', kind: 'number', initial: '12', hint: '1' },
);

const CODECS: Record<CodecName, string> = {
  bytewords: 'Bytewords',
  proquint: 'Proquint',
  'proquint-npm': 'Proquint (npm)',
  bubblebabble: 'Bubble Babble',
  pgp: 'PGP words',
  fixed: 'Fixed bits',
  dense: 'Dense',
  mnemonic: 'Mnemonic',
  bip39: 'BIP-39',
  twoten: 'Twoten',
};

const TASKS = { hex: 'Encode hex', text: 'Encode text', decode: 'Decode words' };

export const MODES: ReadonlyMap<string, Mode> = new Map<string, Mode>([
  [
    'petname',
    {
      label: 'Petname',
      about: 'A noun, an adjective before it, and adverbs before that.',
      namer: 'petname',
      fields: [
        { key: 'words', label: 'Words', kind: 'number', hint: '2' },
        { key: 'separator', label: 'Separator', hint: '-' },
        LISTS,
        { key: 'wordLength', label: 'Word length', hint: 'such as 3-6' },
        ...SHARED,
        ...minor(ALLITERATE),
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
        among('sex', 'Sex', 'either', SEXES),
        { key: 'born', label: 'Born (US only)', hint: 'such as 1985' },
        { key: 'layout', label: 'Layout', hint: 'such as {surname}, {given}', wide: true },
        ...SHARED,
        ...minor(
          { key: 'uniform', label: 'Even odds', kind: 'flag' },
          { key: 'safe', label: 'No profanity', kind: 'flag' },
        ),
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
        ...minor({ ...LISTS, wide: true }),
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
        { key: 'codec', label: 'Format', choices: () => Object.entries(CODECS), initial: 'bytewords' },
        { key: 'task', label: 'Task', choices: () => Object.entries(TASKS), initial: 'hex' },
        { key: 'input', label: 'Input', initial: 'c0ffee42', wide: true },
        ...minor(
          among('hash', 'Hash first', 'no', ['md5', 'sha1', 'sha256', 'sha512']),
          { key: 'bytes', label: 'Bytes', kind: 'number', hint: 'all' },
          among('words', 'Word list', 'its own', LIST_NAMES),
          { key: 'repair', label: 'Mistakes to repair', kind: 'number', hint: '0' },
          { key: 'checksum', label: 'Checksum', kind: 'flag' },
        ),
      ],
    },
  ],
]);
