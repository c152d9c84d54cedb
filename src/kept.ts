/**
 * The few things that were made last, kept so that a loop which makes a namer for each name makes its names once.
 * Whatever grows large empties it, so it never holds much.
 */
const MAX_KEPT = 8;

const kept = new Map<string, readonly [owner: object, value: unknown]>();
let emptied = 0;

export function keep<Value>(owner: object, key: string, make: () => Value): Value {
  const known = kept.get(key);
  if (known?.[0] === owner) return known[1] as Value;
  const before = emptied;
  const value = make();
  if (emptied > before) return value;
  if (kept.set(key, [owner, value]).size > MAX_KEPT) kept.delete(kept.keys().next().value!);
  return value;
}

export function keepNothing(): void {
  kept.clear();
  emptied++;
}
