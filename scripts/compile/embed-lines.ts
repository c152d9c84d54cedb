/** Writes the changes to a pack of words in the form that src/pack/embedded-lines.ts reads. */
import { FIRST_STEP } from '../../src/pack/embedded-lines.js';
import type { Pack } from '../../src/pack/pack.js';
import { asText, type Encode } from './embed.js';

/** A line that is further ahead than this in the base is written out, rather than all those before it dropped. */
const MOST_DROPPED = 20;

export function asLineEdits(base: Pack): Encode {
  return ({ type, data }, name, table) => {
    const old = base.has(table, name) ? base.text(table, name) : [];
    let [steps, added, at, kept] = ['', '', 0, 0];
    const step = (adds: 0 | 1): void => {
      steps += String.fromCodePoint(FIRST_STEP + 2 * kept + adds);
      kept = 0;
    };
    for (const line of Buffer.from(data).toString().split('\n').slice(0, -1)) {
      const ahead = old.slice(at, at + MOST_DROPPED + 1).indexOf(line);
      for (let dropped = 0; dropped < ahead; dropped++) step(0);
      if (ahead >= 0) [at, kept] = [at + ahead + 1, kept + 1];
      else {
        step(1);
        added += `${line}\n`;
      }
    }
    for (; at < old.length; at++) step(0);
    return `${steps}\n${asText({ type, data: Buffer.from(added) }, name, table)}`;
  };
}
