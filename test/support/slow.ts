import { test } from 'vitest';

/** The options of a test or suite that `make test` leaves to `make test-slow`. Keep a quick test of the same kind. */
export const SLOW = { tags: ['slow'] };

export const slowUnless = (isQuick) => (isQuick ? {} : SLOW);

/** `test.each`, of whose cases `make test` runs only a sample. */
export function sweep(cases, isSample) {
  if (!cases.some(isSample)) throw new Error('The sample of this sweep is empty.');
  return (name, body) => {
    for (const [i, each] of cases.entries()) test.each([each])(name, slowUnless(isSample(each, i)), body);
  };
}
