/** The first step of masking, which settles most subjects. It takes them as they come: a sort would double its time. */
import { type Key, keyedRandom } from '../random/seed.js';
import { type Claims, SETTLED } from './claims.js';
import { echoes, plainValue } from './same-value.js';
import { keepsOwn, type Subject } from './subject.js';

/**
 * Each subject bids for the name of its key, and the lowest rank wins. Ranks are keyed too, so the names betray no
 * order. Gives the others, by rank.
 */
export function giveFirstChoices(subjects: readonly Subject[], salt: Key, { names, marks }: Claims): Subject[] {
  const ranks = new Uint32Array(subjects.length);
  const isOutbid = new Uint8Array(subjects.length);
  const byRank = (a: number, b: number): number =>
    ranks[a]! - ranks[b]! || (subjects[a]!.key < subjects[b]!.key ? -1 : 1);
  const bid = (claims: Map<string, number>, claim: string, bidder: number): void => {
    const holder = claims.get(claim);
    const wins = holder === undefined || (holder !== SETTLED && byRank(bidder, holder) < 0);
    if (wins) claims.set(claim, bidder);
    if (holder !== undefined) isOutbid[wins ? holder : bidder] = 1;
  };

  subjects.forEach((subject, i) => {
    const random = keyedRandom('key', subject.key, salt);
    subject.name = subject.supply.names.draw(random);
    ranks[i] = random.word();
    const plain = plainValue(subject.name);
    if (echoes(plain, subject.own ?? [subject.key])) isOutbid[i] = 1;
    else bid(names, plain, i);
  });
  subjects.forEach((subject, i) => {
    if (isOutbid[i]) return;
    subject.values = subject.supply.read(subject.name!);
    const mark = subject.supply.markOf(subject.values);
    if (keepsOwn(subject, subject.values)) isOutbid[i] = 1;
    else if (mark !== undefined) bid(marks, mark, i);
  });

  const outbid: number[] = [];
  subjects.forEach((subject, i) => {
    if (!isOutbid[i]) return;
    // Those who won a name and then could not have it give it back.
    if (subject.values) names.delete(plainValue(subject.name!));
    subject.name = subject.values = undefined;
    outbid.push(i);
  });
  return outbid.sort(byRank).map((i) => subjects[i]!);
}
