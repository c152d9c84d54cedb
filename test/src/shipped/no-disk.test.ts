/** `namemill` as a browser gets it, in a realm that has no TextEncoder either. `make check-hosts` tries the real ones. */
import { webcrypto } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { describe, expect, it, vi } from 'vitest';
import * as library from '../../../src/index.js';
import { ROOT } from '../../support/cli.js';
import { sweep } from '../../support/slow.js';

const onDisk = { ...library };

function bundled(contents, globals = {}) {
  const options = { stdin: { contents, resolveDir: ROOT }, bundle: true, write: false, globalName: 'app' };
  const { text } = buildSync({ ...options, logLevel: 'error' }).outputFiles[0];
  return runInNewContext(`${text}; app`, { atob, crypto: webcrypto, ...globals });
}

const namemill = bundled("export * from 'namemill';");
const thrownBy = (call) => {
  try {
    call();
  } catch (error) {
    return error;
  }
};

describe('with no disk', () => {
  const CALLS = [
    ['petname', { words: 3 }],
    ['petname', { words: 3, edition: 2 }],
    ['petname', { separator: '', edition: 2 }],
    ['id', { nouns: 'animals', edition: 2 }],
    ['slug', { partsOfSpeech: ['verb.past', 'noun'], categories: { noun: ['food'] } }],
    ['id', { length: 6 }],
    ['person', { culture: 'en_us', parts: 3, safe: true }],
    ['person', { lists: 'small' }],
    ['invent', { group: 'surname' }],
    ['invent', { model: 'syllable' }],
    ['invent', { from: ['Ånund', 'Åsa', 'Örjan', 'Önder'] }],
  ];

  // Counting the American lists takes seconds in another realm.
  sweep(CALLS, ([, { culture, group }]) => !culture && !group)(
    '%s gives the names that it does on disk: %j',
    (namer, options) => {
      const [here, there] = [namemill, onDisk].map((entry) => entry[namer]({ ...options, seed: 'ñ' }));
      expect([...here.take(50), here.for('\ud800'), here.size]).toEqual([
        ...there.take(50),
        there.for('\ud800'),
        there.size,
      ]);
    },
  );

  it('lists the cultures, and suggests the one that was meant', () => {
    expect(JSON.stringify(namemill.cultures())).toBe(JSON.stringify(onDisk.cultures()));
    expect(() => namemill.person({ culture: 'polish' })).toThrow('Try pl for Polish');
  });

  // Each of these could make do with a pack that is at hand, and would then give other names.
  const MISSING = [
    ['person', { culture: 'en-IN' }, 'culture-en-IN', ''],
    ['person', { culture: 'de_CH.UTF-8' }, 'culture-de-CH', 'culture-de'],
    ['person', { culture: 'pt' }, 'culture-pt-BR', 'culture-pt-PT'],
    ['person', { culture: 'en-GB', edition: 2 }, 'culture-en-GB.2', ''],
    ['person', { culture: 'pl', edition: 2 }, 'culture-pl.2', 'culture-pl'],
    ['person', { culture: 'pl' }, 'culture-pl', 'culture-pl.2'],
    ['person', { born: 1985 }, 'given-us-years', ''],
    ['petname', { lists: 'large' }, 'words-large', 'words-small'],
    ['petname', { nouns: 'animals' }, 'words-medium', ''],
    ['petname', { nouns: 'animals', edition: 2 }, 'words-medium.2', ''],
    ['petname', { language: 'de-AT' }, 'petnames-de.2', 'petnames-fr'],
    ['invent', { from: ['Kurek', 'Kurowa', 'Sowa'], language: 'pl' }, 'culture-pl', ''],
  ];

  sweep(MISSING, ([, { born }]) => !born)(
    '%s(%j) gives the import line that mends it',
    (namer, options, pack, other) => {
      const start = `export { ${namer} as make } from 'namemill';`;
      const first = bundled(other ? `${start} export { default as other } from 'namemill/packs/${other}';` : start);
      const { code, message } = thrownBy(() => first.make({ ...options, seed: 1, packs: other ? [first.other] : [] }));
      const [line, variable] = /import (\w+) from '.*';$/.exec(message);
      expect([code, line]).toEqual(['missing-pack', expect.stringContaining(`'namemill/packs/${pack}'`)]);
      const { make, packs } = bundled(`${start} ${line} export const packs = [${variable}];`);
      expect([...make({ ...options, packs, seed: 1 }).take(20)]).toEqual(
        onDisk[namer]({ ...options, seed: 1 }).take(20),
      );
    },
  );

  it('says what to use in place of files', () => {
    expect(() => namemill.loadPack('a.msgpack')).toThrow('openPack');
    expect(() => namemill.petname({ dir: 'words' })).toThrow('the option dictionaries');
  });

  it('asks for no randomness before the first random draw', () => {
    const getRandomValues = vi.fn((bytes) => webcrypto.getRandomValues(bytes));
    const names = bundled("export { petname } from 'namemill';", { crypto: { getRandomValues } }).petname();
    const [pool, distinct] = [names.pool(), names.unique()];
    names.for('key');
    expect(getRandomValues).not.toHaveBeenCalled();
    expect(new Set([pool.take(), distinct.next().value, ...names.take(20)]).size).toBeGreaterThan(20);
    expect(getRandomValues).toHaveBeenCalledOnce();
  });
});

it('core gives the import line of a culture too, whatever others it has', () => {
  const { person, packs } = bundled(
    "export { person } from 'namemill/core'; import de from 'namemill/packs/culture-de'; export const packs = [de];",
  );
  for (const own of [[], packs])
    expect(() => person({ culture: 'pl', packs: own })).toThrow("import culturePl from 'namemill/packs/culture-pl';");
});

describe('a tier of words that was not asked for', () => {
  const withSmallWords = (entry) => {
    const warn = vi.fn();
    const code = `export { petname } from '${entry}'; export { default as small } from 'namemill/packs/words-small';`;
    const { petname, small } = bundled(code, { console: { warn } });
    return { warn, nameFor: (options) => petname({ ...options, packs: [small] }).for('key') };
  };

  it.each(['namemill/core', 'namemill/lite'])('is used by %s, which says so once', (entry) => {
    const { warn, nameFor } = withSmallWords(entry);
    const expected = onDisk.petname({ lists: 'small' }).for('key');
    expect(nameFor({ lists: 'small' })).toBe(expected);
    expect(warn).not.toHaveBeenCalled();
    expect([nameFor(), nameFor()]).toEqual([expected, expected]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("lists: 'small'")]]);
  });

  it('is never used by namemill', () => {
    expect(withSmallWords('namemill').nameFor()).toBe(onDisk.petname().for('key'));
  });
});

it.each(['browser', 'node'])('a CommonJS bundle for %s takes its packs along', (platform) => {
  const contents = `const packs = [require('namemill/packs/words-small')];
    globalThis.name = require('namemill/core').id({ packs, lists: 'small', length: 7 }).for('key');`;
  const { text } = buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false, platform })
    .outputFiles[0];
  const realm = {};
  runInNewContext(text, realm);
  expect(realm.name).toBe(onDisk.id({ lists: 'small', length: 7 }).for('key'));
});
