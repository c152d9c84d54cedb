import { NamemillError, quote } from '../errors.js';
import type { Checked } from '../options/declare.js';
import type { PATTERN } from '../options/pattern.js';
import { choice, list, type Space } from '../space/space.js';
import { wholeWeights } from '../space/weights.js';
import type { WordList } from '../space/word-list.js';
import { entriesOf, usage } from '../validate.js';
import { isGrouped, wordListOf } from './dictionary.js';

const MAX_AGREEMENTS = 1000;

/** The caller's lists, read once. */
export class UserLists {
  private readonly plain = new Map<string, WordList>();
  private readonly grouped = new Map<string, Map<string, WordList>>();
  private readonly weights: Map<string, number>;

  constructor({ dictionaries, groupWeights, group }: Checked<typeof PATTERN>) {
    for (const [written, dictionary] of entriesOf('dictionaries', dictionaries)) {
      const name = written.normalize('NFC');
      if (!/^[^{}|:\s]([^{}|:]*[^{}|:\s])?$/.test(name))
        throw usage(`${quote(name)} cannot name a slot: leave out braces, bars and colons.`);
      if (!isGrouped(dictionary)) this.plain.set(name, wordListOf(dictionary, name));
      else {
        const groups = Object.entries(dictionary.groups).map(
          ([own, words]) => [own, wordListOf(words, `${name}.${own}`)] as const,
        );
        if (groups.length === 0) throw usage(`The list ${quote(name)} has no groups. Give it at least one.`);
        this.grouped.set(name, new Map(groups));
        for (const [own, words] of groups) this.plain.set(`${name}.${own}`, words);
      }
    }
    this.weights = new Map(entriesOf('groupWeights', groupWeights));
    const groups = new Set([...this.grouped.values()].flatMap((own) => [...own.keys()]));
    for (const wanted of [...this.weights.keys(), ...(group === undefined ? [] : [group])]) {
      if (!groups.has(wanted))
        throw usage(`No list has a group ${quote(wanted)}. The groups are: ${[...groups].join(', ') || 'none'}.`);
    }
  }

  get names(): string[] {
    return [...this.grouped.keys(), ...this.plain.keys()];
  }

  /** The groups of the named lists, in sets that no list bridges: the sexes in one, say, and the provinces in another. */
  private familiesOf(names: readonly string[]): string[][] {
    let families: string[][] = [];
    for (const name of new Set(names)) {
      const own = this.grouped.get(name);
      if (!own) continue;
      const isKin = (family: string[]): boolean => family.some((group) => own.has(group));
      const joined = new Set([...families.filter(isKin).flat(), ...own.keys()]);
      families = [...families.filter((family) => !isKin(family)), [...joined]];
    }
    return families;
  }

  /** A choice among the ways to pick one group of each family that the named lists have. */
  agreeing(names: readonly string[], spaceOf: (picked: readonly string[]) => Space): Space {
    const families = this.familiesOf(names);
    if (families.length > 1) {
      if (this.familiesOf([...this.grouped.keys()]).length === this.grouped.size) {
        const shown = families.map((family) => family.join(', ')).join('; ');
        throw usage(`No two lists share a group, so they cannot agree. Name their groups alike: they are ${shown}.`);
      }
      if (families.reduce((ways, family) => ways * family.length, 1) > MAX_AGREEMENTS)
        throw new NamemillError('limit', `These groups can agree in over ${MAX_AGREEMENTS} ways. Use fewer groups.`);
    }
    const pick = (picked: readonly string[], [next, ...rest]: string[][]): Space =>
      next ? this.amongGroups(next, (group) => pick([...picked, group], rest)) : spaceOf(picked);
    return pick([], families);
  }

  /** A choice among the groups, by their weights. */
  private amongGroups(groups: readonly string[], spaceOf: (group: string) => Space): Space {
    const weights = wholeWeights(
      groups.map((group) => this.weights.get(group) ?? 1),
      (i) => groups[i]!,
    );
    return choice(groups.map(spaceOf), weights);
  }

  resolve(name: string, picked: readonly string[]): Space | undefined {
    const groups = this.grouped.get(name);
    if (!groups) return this.plain.has(name) ? list(name, this.plain.get(name)!) : undefined;
    if (picked.length === 0) return this.amongGroups([...groups.keys()], (own) => list(name, groups.get(own)!));
    const group = picked.find((own) => groups.has(own));
    if (group !== undefined) return list(name, groups.get(group)!);
    throw usage(
      `The list ${quote(name)} has no group ${picked.map((own) => quote(own)).join(' or ')}, so it cannot agree with the others. It has ${[...groups.keys()].join(', ')}.`,
    );
  }
}
