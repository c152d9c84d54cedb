/** Divides a name into its words by the tree of its space. It counts nothing, and so knows no rules. */
import { remember } from '../../remember.js';
import type { ChainSpace, ListSpace, Space } from '../../space/space.js';
import { speller } from '../../space/speller.js';
import type { WordList } from '../../space/word-list.js';

/** Words that run together can be divided in more ways than could be listed. */
const MAX_READINGS = 64;

export interface Word {
  readonly leaf: ListSpace | ChainSpace;
  /** Its place in the list, or -1 if it is from a chain. */
  readonly row: number;
  readonly text: string;
  /** Where in the name it starts. */
  readonly from: number;
}

export interface Reading {
  readonly words: readonly Word[];
  /** That of the choices and the listed words. */
  readonly chance: number;
}

/** What is left of a space from some point on. */
interface Rest {
  /** The first place from this one on where it might start, or -1. */
  start(from: number): number;
  read(at: number, chance: number): void;
}

const rows = new WeakMap<WordList, Map<string, number>>();

export function rowsOf(list: WordList): ReadonlyMap<string, number> {
  return remember(rows, list, () => {
    const { words } = list;
    const found = new Map<string, number>();
    for (let row = words.length - 1; row >= 0; row--) found.set(words[row]!, row);
    return found;
  });
}

/** The word before it was styled or transformed, where that is known. */
export function sourceOf({ leaf, row, text }: Word): string {
  return leaf.kind === 'list' ? leaf.list.source(row) : text;
}

export function nameReader(space: Space): (name: string) => Reading[] {
  const spells = speller(String);
  const words: Word[] = [];
  let name = '';
  let found: Reading[] = [];
  let turn = 0;

  const anywhere = (from: number): number => (from > name.length ? -1 : from);

  const word = (leaf: ListSpace | ChainSpace, next: Rest): Rest => {
    const failedIn: number[] = [];
    let listed: ReadonlyMap<string, number> | undefined;
    const read = (from: number, chance: number): void => {
      if (failedIn[from] === turn) return;
      if (leaf.kind === 'list') listed ??= rowsOf(leaf.list);
      const before = found.length;
      for (let end = next.start(from + 1); end >= 0 && found.length < MAX_READINGS; end = next.start(end + 1)) {
        const text = name.slice(from, end);
        const row = listed ? listed.get(text) : spells(leaf, text) ? -1 : undefined;
        if (row === undefined) continue;
        words.push({ leaf, row, text, from });
        next.read(end, leaf.kind === 'list' ? (chance * leaf.list.weight(row)) / leaf.list.total : chance);
        words.pop();
      }
      if (found.length === before) failedIn[from] = turn;
    };
    return { start: anywhere, read };
  };

  const compile = (node: Space, next: Rest): Rest => {
    if (node.kind === 'sequence') return node.parts.reduceRight((rest, part) => compile(part, rest), next);
    if (node.kind === 'choice') {
      const total = node.weights.reduce((sum, weight) => sum + Number(weight), 0);
      const options = node.options.map((own, i) => [compile(own, next), Number(node.weights[i]) / total] as const);
      const read: Rest['read'] = (at, chance) => {
        for (const [option, share] of options) option.read(at, chance * share);
      };
      return { start: anywhere, read };
    }
    if (node.kind !== 'text') return word(node, next);
    const { text } = node;
    return {
      start: (from) => (from > name.length ? -1 : name.indexOf(text, from)),
      read: (at, chance) => name.startsWith(text, at) && next.read(at + text.length, chance),
    };
  };

  const root = compile(space, {
    start: (from) => (from > name.length ? -1 : name.length),
    read: (at, chance) => at === name.length && found.push({ words: words.slice(), chance }),
  });
  return (text) => {
    name = text;
    found = [];
    turn++;
    root.read(0, 1);
    return found;
  };
}

/** Whether a name has been found to divide in one way only. */
export function areAlike(readings: readonly Reading[]): boolean {
  const first = readings[0]!.words;
  const isFirst = ({ words }: Reading): boolean =>
    words.length === first.length &&
    words.every(({ text, leaf }, i) => text === first[i]!.text && leaf.slot === first[i]!.leaf.slot);
  return readings.length < MAX_READINGS && readings.every(isFirst);
}
