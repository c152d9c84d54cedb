/** The fields of most namers: their slots. One that comes again is numbered, as in `adverb` and `adverb2`. */
import type { Part } from '../../space/graph.js';
import type { Space } from '../../space/space.js';
import type { View } from './fields.js';

/** How often each slot can stand in one name. */
function slotCounts(space: Space): Map<string, number> {
  if (space.kind === 'text') return new Map();
  if ('slot' in space) return new Map([[space.slot, 1]]);
  const counts = new Map<string, number>();
  for (const child of space.kind === 'choice' ? space.options : space.parts) {
    for (const [slot, count] of slotCounts(child)) {
      const before = counts.get(slot) ?? 0;
      counts.set(slot, space.kind === 'choice' ? Math.max(before, count) : before + count);
    }
  }
  return counts;
}

export function slotView(space: Space, read: (name: string) => Part[] | undefined): View<Part[]> {
  const counts = slotCounts(space);
  const places = new Map<string, readonly [slot: string, nth: number]>();
  for (const [slot, count] of counts) {
    // The field `name` is always the whole name.
    for (let nth = 0; nth < count && (slot !== 'name' || space.kind !== 'chain'); nth++) {
      let field = nth > 0 || slot === 'name' ? slot + (nth + 1) : slot;
      while (field !== slot && (counts.has(field) || places.has(field))) field += '_';
      places.set(field, [slot, nth]);
    }
  }
  return {
    known: [...places.keys()],
    read,
    field(field) {
      const [slot, nth] = places.get(field)!;
      return (parts) => parts.filter((part) => part.slot === slot)[nth]?.text ?? '';
    },
  };
}
