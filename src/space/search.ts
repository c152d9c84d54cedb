/** How many of the first `count` items pass a test that holds for a prefix of them. */
export function countWhile(count: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The entry whose stretch of a cumulative weight line holds the point. Kept apart from countWhile for speed. */
export function entryAt(cumulative: ArrayLike<number>, point: number): number {
  let low = 0;
  let high = cumulative.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (cumulative[middle]! <= point) low = middle + 1;
    else high = middle;
  }
  return low;
}
