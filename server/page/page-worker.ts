/** Runs the runtime off the page's thread. */
import { bip39Pack, describeLanguage } from '../../src/codecs/bip39-languages.js';
import { quote } from '../../src/errors.js';
import type { Namer } from '../../src/namers/namer.js';
import { codecProfile } from '../../src/node/codec-by-name.js';
import { type Profile, statsOf } from '../../src/stats/stats.js';
import { decode, encode } from '../codecs.js';
import { makeNamer, namesFrom } from '../namers.js';
import type { CodecOrder, NamesOrder, Odds, Order, Picking, Progress, Table } from './messages.js';
import { takeUsedPacks } from './packs.js';
import { readPasted } from './pasted-list.js';

const CURVE_STEPS = 96;
const MAX_DECADES = 308;

/** A new seed or number of draws needs no new counting. */
let counted: { readonly key: string; readonly profile: Profile } | undefined;

function report(progress: Progress): void {
  postMessage(progress);
}

function picked(namer: Namer, picking: Picking): string[] {
  if ('seed' in picking) return namer.take(picking.count);
  if ('for' in picking) return [namer.for(picking.for)];
  const order = picking.shuffle === undefined ? namer : namer.shuffled(picking.shuffle);
  const names: string[] = [];
  for (const name of namesFrom(order, BigInt(picking.at))) if (names.push(name) === picking.count) break;
  return names;
}

function tableOf(namer: Namer, names: readonly string[], fields: readonly string[]): Table | undefined {
  if (fields.length === 0) return undefined;
  const rows = names.map(namer.source.names.fields.reader(fields));
  // The page's program asks for every field, and so needs the packs of them all.
  namer.fields(names[0]!);
  return { edition: namer.edition, fields, rows };
}

function reportNames(order: NamesOrder): Profile {
  const list = order.options.from === undefined ? undefined : readPasted(String(order.options.from));
  const options = list ? { ...order.options, from: list.from } : order.options;
  const { picking } = order;
  // With a seed, the odds describe the edition that keys and indexes use too.
  const namer = makeNamer(order.namer, { ...options, seed: 'seed' in picking ? picking.seed : '' });
  const names = picked(namer, picking);
  const done = 'count' in picking ? { ...picking, count: names.length } : picking;
  const table = tableOf(namer, names, order.fields);
  const packs = takeUsedPacks();
  const { known } = namer.source.names.fields;
  report({ names, table, known, packs, note: list?.note, order: { ...order, options, picking: done } });
  const key = JSON.stringify([order.namer, options]);
  if (counted?.key !== key) counted = { key, profile: namer.source.names.profile };
  return counted.profile;
}

function reportCoded(order: CodecOrder): Profile {
  const { action, codec, options } = order;
  const coded = action === 'encode' ? encode(codec, options) : decode(codec, options);
  if ('text' in coded) report({ names: [coded.text], hex: coded.hex, packs: takeUsedPacks(), order });
  else {
    const notes = coded.repairs.map(({ position, typed, word }) => `Word ${position}, ${quote(typed)}, is ${word}.`);
    const { language, warning } = coded;
    if (language) notes.push(warning ?? `The phrase is in ${describeLanguage(language)}.`);
    // Finding the language opens other lists too, which a program for this phrase does not need.
    const packs = takeUsedPacks().filter(([name]) => !language || name === bip39Pack(language));
    report({ names: [coded.hex], packs, note: notes.join(' '), order });
  }
  return codecProfile(codec, coded.hex.length / 2);
}

function oddsOf(profile: Profile, wanted: number | undefined): Odds {
  const stats = statsOf(profile, wanted);
  const decades = Math.min(Math.ceil(Math.log10(Math.max(3 * stats.drawsFor['0.5'], stats.draws))), MAX_DECADES);
  const steps = Array.from({ length: CURVE_STEPS + 1 }, (_, step) =>
    Math.round(10 ** ((decades * step) / CURVE_STEPS)),
  );
  return { stats, curve: [...new Set(steps)].map((draws) => [draws, profile.curve(draws)]) };
}

addEventListener('message', ({ data: order }: MessageEvent<Order>) => {
  takeUsedPacks();
  try {
    const profile = 'codec' in order ? reportCoded(order) : reportNames(order);
    report({ odds: oddsOf(profile, order.draws) });
  } catch (error) {
    report({ error: (error as Error).message });
  }
});
