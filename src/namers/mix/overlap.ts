/**
 * The names that several options of a graph's first choice spell. Each option is walked with those before it following,
 * which gives a graph that has each name once, and the ways to the names that are shared.
 */
import { remember } from '../../remember.js';
import { Conflicts } from '../../space/conflicts.js';
import { type Fan, Graph, targetOf } from '../../space/graph.js';
import { MASS, Measure } from '../../space/measure.js';
import type { Neighbours } from '../../space/rules.js';
import { ratio } from '../../stats/big.js';
import { type Followers, Following } from './followers.js';

/** A point in an option's names from which some shared name can be reached. */
interface Junction {
  readonly fan: Fan;
  /** The fan of the new graph that has the other ways on. */
  readonly rest: Fan | undefined;
  readonly ways: readonly Way[];
  readonly followers: number;
  /** At the end: each follower's chance of ending too. */
  readonly endings?: readonly number[];
}

interface Way {
  readonly token: number;
  readonly chance: number;
  readonly links: readonly number[];
  readonly next: Junction;
}

export class Overlap {
  readonly distinct = new Graph();
  /** What chances are shares of: the weight of all paths, those that the rules on neighbours forbid included. */
  readonly total: bigint;
  private readonly graph: Graph;
  private readonly conflicts: Conflicts;
  private readonly following: Following;
  private readonly masses: Measure;
  private readonly chances = new Map<Fan, { readonly total: bigint; readonly known: number[] }>();
  private readonly copies: (Fan | undefined)[] = [this.distinct.end];
  private readonly junctions = new Map<string, Junction | null>();
  private readonly starts: (readonly [option: number, earlier: readonly number[], junction: Junction])[] = [];

  /** A shared name goes to the first of `options` that has it. */
  constructor(graph: Graph, neighbours: Neighbours | undefined, options: readonly number[]) {
    this.graph = graph;
    this.conflicts = new Conflicts(graph, neighbours);
    this.masses = new Measure(graph, new Conflicts(graph, undefined), MASS);
    this.total = this.masses.total;
    this.following = new Following(graph, this.conflicts, (fan, token) => this.chanceOf(fan, token));
    for (const { place, targets, groupOf } of graph.fans.slice(1)) {
      const own = targets.map((target) => this.copyOf(target));
      this.copies.push(this.distinct.add(place, own, groupOf));
    }
    const root = graph.root!;
    const targets = root.targets.map((target) => this.copyOf(target));
    const live = options.filter((option) => root.targets[option]);
    live.forEach((option, i) => {
      const earlier = live.slice(0, i);
      const followers = this.following.startingAt(earlier.map((own) => root.targets[own]!));
      const junction = i > 0 && this.junctionOf(root.targets[option]!, followers);
      if (!junction) return;
      targets[option] = junction.rest;
      this.starts.push([option, earlier, junction]);
    });
    this.distinct.root = this.distinct.add(root.place, targets);
  }

  /** The share of the weight at a fan that goes by a token. */
  chanceOf(fan: Fan, token: number): number {
    const { total, known } = remember(this.chances, fan, () => ({
      total: fan.place.tokens.texts.reduce((sum, _, own) => sum + this.masses.value(fan, own), 0n),
      known: [],
    }));
    known[token] ??= ratio(this.masses.value(fan, token), total);
    return known[token];
  }

  /** Calls back for each option's names that an earlier one has, with its own chance and theirs together. */
  forEachShared(take: (own: number, earlier: number) => void): void {
    const { conflicts } = this;
    const scratch: number[][] = [];
    const walk = ({ fan, ways }: Junction, previous: string | undefined, own: number, depth: number): void => {
      const blocked = conflicts.blocked(fan, previous);
      scratch[depth + 1] ??= [];
      const [before, after] = [scratch[depth]!, scratch[depth + 1]!];
      for (const { token, chance, links, next } of ways) {
        if (blocked.length > 0 && blocked.includes(token)) continue;
        const { endings } = next;
        if (endings) {
          let earlier = 0;
          for (let i = 0; i < links.length; i += 3)
            earlier += before[links[i]!]! * links[i + 2]! * endings[links[i + 1]!]!;
          take(own * chance, earlier);
          continue;
        }
        for (let i = 0; i < next.followers; i++) after[i] = 0;
        for (let i = 0; i < links.length; i += 3) after[links[i + 1]!]! += before[links[i]!]! * links[i + 2]!;
        walk(next, conflicts.previousAfter(fan, token, next.fan, previous), own * chance, depth + 1);
      }
    };
    const root = this.graph.root!;
    for (const [option, earlier, junction] of this.starts) {
      scratch[0] = earlier.map((own) => this.chanceOf(root, own));
      walk(junction, undefined, this.chanceOf(root, option), 0);
    }
  }

  private copyOf(fan: Fan | undefined): Fan | undefined {
    return fan && this.copies[fan.id];
  }

  private junctionOf(fan: Fan, followers: Followers): Junction | null {
    return remember(this.junctions, `${fan.id} ${followers.id}`, () => {
      const here = { fan, followers: followers.positions.length };
      if (fan === this.graph.end) {
        const endings = this.following.endings(followers);
        return endings.some((chance) => chance > 0) ? { ...here, rest: undefined, ways: [], endings } : null;
      }
      const ways: Way[] = [];
      for (const [token, { to, links }] of this.following.movesOf(followers, fan.place.tokens)) {
        const target = targetOf(fan, token);
        const next = target && this.junctionOf(target, to);
        if (next) ways.push({ token, chance: this.chanceOf(fan, token), links, next });
      }
      return ways.length > 0 ? { ...here, rest: this.diverted(fan, ways), ways } : null;
    });
  }

  /** A copy of the fan in which these ways lead only to what is not shared. */
  private diverted({ place, targets: old, groupOf: oldGroups }: Fan, ways: readonly Way[]): Fan | undefined {
    const targets = old.map((target) => this.copyOf(target));
    const groupOf = oldGroups?.slice();
    const groups = new Map<Fan, number>();
    for (const { token, next } of ways) {
      const { rest } = next;
      if (groupOf) groupOf[token] = rest ? remember(groups, rest, () => targets.push(rest) - 1) : -1;
      else targets[token] = rest;
    }
    return this.distinct.add(place, targets, groupOf);
  }
}
