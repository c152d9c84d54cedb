/** What a user should know of the names that they are about to get. */

import { quote } from '../../src/errors.js';
import { constrain } from '../../src/namers/constraints.js';
import { membersOf } from '../../src/namers/mix/mix.js';
import type { Namer } from '../../src/namers/namer.js';
import type { Names } from '../../src/namers/names.js';
import { asksForLatin, cultureId, culturePack, isMix, listCultures } from '../../src/namers/people/culture.js';
import { shippedEdition } from '../../src/node/packs.js';
import { NarrowedSpace } from '../../src/space/narrowed-space.js';
import { isInvented, probeRandom } from '../../src/space/probe.js';
import { leavesOf } from '../../src/space/space.js';
import { isAscii } from '../../src/text/latin.js';
import { tell } from '../output.js';
import { grouped } from '../stats-text.js';
import type { NamerFlags } from './flags.js';

export interface NoticedFlags extends NamerFlags {
  readonly culture?: string;
}

function isNumbered({ at, indexOf, shuffle, fromBytes, toBytes }: NamerFlags): boolean {
  return [at, indexOf, shuffle, fromBytes, toBytes].some((flag) => flag !== undefined);
}

function likely(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag.replace(/\..*/, '').replaceAll('_', '-')).maximize();
  } catch {
    return undefined;
  }
}

/** A tag that is no culture's id may stand for one of another country or script. */
function reportCulture(tag: string, edition: number, isInLatin: boolean): void {
  const data = shippedEdition(edition);
  const cultures = listCultures(data);
  const culture = cultureId(data, tag);
  const wanted = tag.toLowerCase().replaceAll('_', '-');
  if (wanted === culture.toLowerCase()) return;
  const { language, label } = cultures.find(({ id }) => id === culture)!;
  const [asked, given] = [likely(tag), likely(language)];
  const pack = culturePack(data, culture);
  // A language's usual script need not be that of its lists, which may be romanised.
  const isLatin = !pack.has('male') || /\p{Script=Latin}/u.test(pack.lines('male', 'name').at(0));
  const isSameScript =
    asked?.script === 'Latn'
      ? isLatin || isInLatin || asksForLatin(pack, tag)
      : !isLatin && asked?.script === given?.script;
  if (/[,;:+/ ]/.test(tag)) tell(`${quote(tag)} gives only ${culture}. Write a mix of cultures as pl:3,ja:1.`);
  else if (!asked) tell(`There is no culture ${tag}, so these are names of ${culture}.`);
  else if (asked.region !== given?.region || !isSameScript) {
    const how = isSameScript ? 'of another country' : 'in another script';
    const own = listCultures(shippedEdition()).find(({ id, aliases }) =>
      [id, ...aliases].some((name) => name.toLowerCase() === wanted),
    );
    const remedy = !isSameScript && asked.script === 'Latn' ? ' For Latin letters, add --script latin.' : '';
    if (!own) tell(`There is no culture ${tag}, so these are names of ${culture}, ${how}.${remedy}`);
    else if (own.id === culture) tell(`${tag} has no names of its own, so these are those of ${culture} (${label}).`);
    else
      tell(
        `Edition ${edition} has no culture ${tag}, so these are names of ${culture}, ${how}. For its own, add --edition latest.`,
      );
  }
}

function reportCultures({ culture, script, pack }: NoticedFlags, { blueprint }: Names, edition: () => number): void {
  if (culture === undefined || culture.toLowerCase() === blueprint.culture?.toLowerCase()) return;
  const own = new Set(blueprint.culture?.toLowerCase().split(','));
  for (const tag of isMix(culture) ? membersOf(culture).map(([member]) => member) : [culture]) {
    // A user's pack can be of a culture that is not shipped.
    if (
      own.has(tag.toLowerCase()) ||
      (pack && [...own].some((id) => !listCultures(shippedEdition()).some((one) => one.id.toLowerCase() === id)))
    )
      continue;
    reportCulture(tag, edition(), script !== undefined);
  }
}

/** Where `fit` has no Latin spellings to turn to, it leaves out the names that are not in ASCII. */
function reportDropped({ blueprint, constraints, whole }: Names): void {
  const { space } = blueprint;
  const remedy = 'To keep them, add --script latin.';
  if (isInvented(space)) {
    const [all, random] = [new NarrowedSpace(space, {}), probeRandom()];
    const dropped = Array.from({ length: 100 }, () => all.draw(random)).filter((name) => !isAscii(name)).length;
    if (dropped > 0) tell(`--fit drops the names that are not in ASCII, about ${dropped}% of those drawn. ${remedy}`);
  } else if (leavesOf(space).some((leaf) => leaf.kind === 'list' && !leaf.list.words.every(isAscii))) {
    const { size } = constrain(blueprint, { ...constraints, fit: undefined }).counted;
    const [all, dropped] = [size, size - whole.counted.size].map((count) => grouped(String(count)));
    if (size > whole.counted.size)
      tell(`--fit drops ${dropped} of these ${all} names, as it takes only ASCII. ${remedy}`);
  }
}

function reportRetired({ whole, space }: Names): void {
  if (isInvented(whole.space) || space.counted.size < whole.counted.size) return;
  tell('None of these names is in --retire, or has a word that is.');
}

export function reportNotices(namer: Namer, flags: NoticedFlags): void {
  const isReplayed = isNumbered(flags) || flags.for !== undefined || Boolean(flags.all);
  const names = (): Names => (isReplayed ? namer.source.stable() : namer.source.names);
  reportCultures(flags, names(), () => (isReplayed ? namer.edition : namer.source.edition));
  if (flags.fit && !flags.script) reportDropped(names());
  if (flags.exclude && isNumbered(flags)) {
    tell(
      '--exclude renumbers the names, so ids that were named without it get other names. To keep theirs, use --retire.',
    );
  }
  if (flags.retire) reportRetired(names());
  if (flags.all && !isNumbered(flags) && namer.source.edition !== namer.edition) {
    tell(
      `These are the names of edition ${namer.edition}, as for indexes. For those of plain draws, add --edition ${namer.source.edition}.`,
    );
  }
  const isMeasured = flags.stats || flags.score !== undefined;
  if (isMeasured && namer.source.edition !== namer.edition) {
    tell(
      `These figures are for plain draws, of edition ${namer.source.edition}. For seeds, keys and indexes, add --edition ${namer.edition}.`,
    );
  }
}
