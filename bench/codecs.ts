/** proquint beside the npm package, and the list spoken beside the PGP even list. Run: npx tsx bench/codecs.ts */
import { randomBytes } from 'node:crypto';
import { createRequire } from 'node:module';
import { soundDistance } from '../pipeline/stages/5-weigh/spoken.js';
import { proquint, proquintNpm } from '../src/codecs/index.js';
import { soundsOf } from '../src/codecs/sounds.js';
import { slips } from '../src/codecs/spelling.js';
import { wordsOf } from '../src/codecs/word-source.js';
import { type ListName, resolveList } from '../src/node/codec-lists.js';
import { shippedPack } from '../src/node/packs.js';

const LEAST_SPEEDUP = 3;
const CALLS = 100_000;
const ROUNDS = 15;

const peer: { encode(data: Buffer): string; decode(text: string): Buffer } = createRequire(import.meta.url)('proquint');
// The peer calls `new Buffer`.
process.noDeprecation = true;

let consumed = 0;

/** Millions of calls a second. The contenders take turns and each keeps its best round, so a busy machine hurts none. */
function rates(contenders: readonly ((call: number) => number)[]): number[] {
  const best = contenders.map(() => 0);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, run] of contenders.entries()) {
      const start = performance.now();
      for (let call = 0; call < CALLS; call++) consumed ^= run(call & 1023);
      best[i] = Math.max(best[i]!, CALLS / (performance.now() - start) / 1000);
    }
  }
  return best;
}

function compare(work: string, ours: (call: number) => number, theirs: (call: number) => number): boolean {
  const [fast, slow] = rates([ours, theirs]) as [number, number];
  console.log(`${work}: ${fast.toFixed(2)} M/s, npm ${slow.toFixed(2)} M/s, ${(fast / slow).toFixed(1)} times`);
  return fast / slow >= LEAST_SPEEDUP;
}

interface Spread {
  readonly least: number;
  readonly mean: number;
  readonly pairsAtLeast: number;
}

function spread<Item>(items: readonly Item[], gap: (a: Item, b: Item) => number): Spread {
  const gaps = items.flatMap((a, i) => items.slice(0, i).map((b) => gap(a, b)));
  const least = gaps.reduce((a, b) => Math.min(a, b));
  const mean = gaps.reduce((a, b) => a + b) / gaps.length;
  return { least, mean, pairsAtLeast: gaps.filter((each) => each === least).length };
}

function measureList(name: ListName): Spread {
  const sounds = soundsOf(shippedPack('pronunciations'));
  const words = wordsOf(resolveList(name)).map((word) => word.toLowerCase());
  const said = words.map((word) => sounds.get(word)).filter((ways) => ways !== undefined);
  const bySound = spread(said, soundDistance);
  const show = ({ least, mean, pairsAtLeast }: Spread): string =>
    `least ${least} (${pairsAtLeast} pairs), mean ${mean.toFixed(2)}`;
  const phonemes = said.reduce((sum, ways) => sum + ways[0]!.length, 0) / said.length;
  console.log(`${name}: ${said.length} words in CMUdict, of ${phonemes.toFixed(2)} phonemes on average`);
  console.log(`  phoneme distance: ${show(bySound)}\n  letter distance: ${show(spread(words, slips))}`);
  return bySound;
}

const ids = Array.from({ length: 1024 }, () => randomBytes(16));
const texts = ids.map(peer.encode);
const met = [
  compare(
    'proquint, encode 16 bytes',
    (call) => proquint.encode(ids[call]!).charCodeAt(46),
    (call) => peer.encode(ids[call]!).charCodeAt(46),
  ),
  compare(
    'proquint, decode 16 bytes',
    (call) => proquintNpm.decode(texts[call]!)[15]!,
    (call) => peer.decode(texts[call]!)[15]!,
  ),
];
const [spoken, even] = [measureList('spoken'), measureList('pgp-even')];
met.push(spoken.least > even.least, spoken.mean > even.mean, consumed >= 0);
if (met.includes(false)) {
  console.error('A target was missed.');
  process.exitCode = 1;
}
