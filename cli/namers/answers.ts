import { NamemillError, quote } from '../../src/errors.js';
import type { Namer } from '../../src/namers/namer.js';
import { isInvented } from '../../src/space/probe.js';
import { inBatches, tell, write } from '../output.js';
import { stdinBatches } from '../stdin-lines.js';
import type { Pieces } from './deliver.js';

/** The answers to one value, or with `-` to each line of stdin. */
export function* answers(value: string, reply: (input: string) => string, header: readonly string[] = []): Pieces {
  function* replies(batch: readonly string[]): Generator<string> {
    for (const input of batch) yield reply(input);
  }
  yield* inBatches(header);
  for (const batch of value === '-' ? stdinBatches() : [[value]]) yield* inBatches(replies(batch));
}

export function answer(value: string, reply: (input: string) => string): void {
  for (const piece of answers(value, reply)) write(piece);
}

/** Keys and names count as they are written, so says once where that is likely a slip, such as an unset variable. */
export function watchingForSlips(reply: (input: string) => string): (input: string) => string {
  let told = false;
  return (input) => {
    if (!told && (input === '' || input !== input.trim())) {
      told = true;
      tell(`Took ${quote(input)} as written: empty text and outer spaces count. Remove them if they are not meant.`);
    }
    return reply(input);
  };
}

export function ranOut({ source }: Namer, printed: number | bigint, what: string): NamemillError {
  const how = isInvented(source.names.space.space) ? ', as a higher --temperature or --model letter can' : '';
  return new NamemillError(
    'exhausted',
    `The names ran out: there ${printed === 1 || printed === 1n ? 'is' : 'are'} only ${printed} ${what}. Ask for fewer, or allow more${how}.`,
  );
}
