/**
 * A blind sheet of invented names of two editions, for a reader to judge, and its score.
 *   npx tsx bench/usable.ts sheet KEY [--count 20] [--seed S] [--full] [--latin] [--only real,fantasy,traits,ID] > SHEET
 *   npx tsx bench/usable.ts score KEY SHEET...
 * The reader sees the sheet alone, and puts y (a writer would keep it) or n after each line's last tab.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { cultures, type InventOptions, invent, person } from '../src/index.js';
import { keyedRandom } from '../src/random/seed.js';

const EDITIONS = [1, 2];

const GODS = `Zeus Hera Poseidon Demeter Athena Apollo Artemis Ares Aphrodite Hephaestus Hermes Hestia Dionysus Hades Persephone
  Helios Selene Eos Nike Iris Hecate Nemesis Morpheus Triton Nereus Gaia Rhea Kronos Themis Leto`;
const TOWNS = `Ashford Bedford Bradford Brighton Bristol Carlisle Chester Darlington Derby Dover Durham Exeter Grimsby Halifax
  Harrow Hastings Kendal Lancaster Lincoln Luton Margate Newbury Norwich Oldham Oxford Preston Reading Salisbury Stafford
  Swindon Taunton Telford Truro Wakefield Warwick Watford Whitby Wigan Windsor Woking`;

interface Subject {
  readonly id: string;
  readonly kind: string;
  readonly label: string;
  readonly options: InventOptions;
}

function traitsSubjects(): Subject[] {
  const given = (culture: string, sex: 'female' | 'male', count: number): string[] =>
    person({ culture, sex, parts: 1, edition: 2, seed: 'list' }).takeUnique(count);
  const lists = {
    'Greek gods': GODS.split(/\s+/),
    'English towns': TOWNS.split(/\s+/),
    "Italian women's names": given('it', 'female', 50),
    "Finnish men's names": given('fi', 'male', 60),
    "American women's names": given('en-US', 'female', 200),
  };
  return Object.entries(lists).map(([label, from]) => ({
    ...{ id: label, kind: 'traits', label: `Like ${label}` },
    options: { from, model: 'traits' },
  }));
}

function sheet(keyFile: string, count: number, seed: string, extra: InventOptions, only?: readonly string[]): void {
  const older = new Set(cultures({ edition: 1 }).map(({ id }) => id));
  const subjects: Subject[] = [
    ...cultures().map(({ id, kind, label }) => ({
      id,
      kind,
      label: `${label} (${kind})`,
      options: { culture: id, ...extra },
    })),
    ...traitsSubjects(),
  ];
  const key: string[] = [];
  for (const { id, kind, label, options } of subjects) {
    if (only && !only.includes(id) && !only.includes(kind)) continue;
    const editions = EDITIONS.filter((edition) => edition > 1 || kind === 'traits' || older.has(id));
    const drawn = editions.flatMap((edition) =>
      invent({ ...options, edition, seed: `${seed} ${id} ${edition}` })
        .take(count)
        .map((name) => [name, edition] as const),
    );
    const random = keyedRandom('seed', `${seed} ${id}`);
    console.log(`# ${label}`);
    while (drawn.length > 0) {
      const [name, edition] = drawn.splice(random.below(drawn.length), 1)[0]!;
      console.log(`${key.push([kind, id, edition].join('\t'))}\t${name}\t`);
    }
  }
  writeFileSync(keyFile, `${key.join('\n')}\n`);
}

function score(keyFile: string, sheets: readonly string[]): void {
  const key = readFileSync(keyFile, 'utf8').trimEnd().split('\n');
  const verdicts = new Map<number, boolean>();
  for (const line of sheets.flatMap((file) => readFileSync(file, 'utf8').split(/\r?\n/))) {
    if (line.trim() === '' || line.startsWith('#')) continue;
    const [, number, verdict] = /^(\d+)\s(?:.*\s)?([yn])\s*$/i.exec(line) ?? [];
    if (!key[Number(number) - 1]) throw new Error(`Expected a number of the key, and y or n: ${line}`);
    verdicts.set(Number(number), verdict!.toLowerCase() === 'y');
  }
  const tallies = new Map<string, boolean[][]>();
  for (const [number, isUsable] of verdicts) {
    const [kind, id, edition] = key[number - 1]!.split('\t');
    for (const row of [`${kind}\t${id}`, `all\t${kind}`]) {
      if (!tallies.has(row))
        tallies.set(
          row,
          EDITIONS.map(() => []),
        );
      tallies.get(row)![EDITIONS.indexOf(Number(edition))]!.push(isUsable);
    }
  }
  const share = (own: readonly boolean[]): string =>
    own.length > 0 ? `${((100 * own.filter(Boolean).length) / own.length).toFixed(0)}% of ${own.length}` : '';
  console.log(['kind', 'id', ...EDITIONS.map((edition) => `edition ${edition}`)].join('\t'));
  for (const row of [...tallies.keys()].sort()) console.log([row, ...tallies.get(row)!.map(share)].join('\t'));
  if (verdicts.size < key.length)
    console.error(`${key.length - verdicts.size} of ${key.length} names have no verdict.`);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '20' },
    seed: { type: 'string', default: 'usable' },
    full: { type: 'boolean' },
    latin: { type: 'boolean' },
    only: { type: 'string' },
  },
});
const [action, keyFile, ...sheets] = positionals;
if (action === 'sheet' && keyFile) {
  const extra: InventOptions = { full: values.full, script: values.latin ? 'latin' : undefined };
  sheet(keyFile, Number(values.count), values.seed, extra, values.only?.split(','));
} else if (action === 'score' && keyFile && sheets.length > 0) score(keyFile, sheets);
else throw new Error('Run it as: usable.ts sheet KEY > SHEET, or usable.ts score KEY SHEET...');
