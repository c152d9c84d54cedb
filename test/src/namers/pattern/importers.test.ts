import { describe, expect, it } from 'vitest';
import {
  fromFlexiHumanHash,
  fromHhash,
  fromNvrng,
  fromWordchain,
  parseRecipe,
  pattern,
  toWordchain,
} from '../../../../src/index.js';

const all = (recipe, options) => [...pattern(recipe, options).all()].sort();

describe('importers', () => {
  it('translate hhash patterns', () => {
    expect(fromHhash('[%J_%a %n%% %V{P} %v{g} %v 5% {]').templates).toEqual([
      '[{adjective:title}_{adverb} {noun}% {verb.past:title} {verb.gerund} {verb} 5% {{]',
    ]);
    expect(() => fromHhash('%v{x}')).toThrow(/not an hhash token/);
  });

  it('translate flexi-human-hash formats', () => {
    const format =
      '{{first-name caps}}-{{ noun uppercase max-length=4 }}-{{decimal 6}}{{hex}}:{{science reverse min-length=5}}';
    expect(fromFlexiHumanHash(format).templates).toEqual([
      '{given:upper}-{noun:len=-4,title}-{digits:6}{hex}:{science:len=5-,reverse}',
    ]);
    const options = {
      dictionaries: { science: ['ion', 'teflon'] },
      transforms: { reverse: (word) => [...word].reverse().join('') },
    };
    expect(pattern(fromFlexiHumanHash(format), options).next()).toMatch(
      /^[A-Z]+-[A-Z][a-z]{2,3}-\d{6}[0-9a-f]{4}:nolfet$/,
    );
    expect(() => fromFlexiHumanHash('{{noun')).toThrow(/never closed/);
  });

  it('write and read wordchain lists', () => {
    const file = toWordchain({ adjective: ['calm', 'shy'], noun: ['owl', 'wren'] });
    expect(file.lists[0]).toEqual({ type: 'adjective', length: 3, words: ['shy'] });
    expect(all(fromWordchain(file), { wordLength: 4 })).toEqual(['calm-wren']);
    expect(() => fromWordchain({ lists: [{ type: 'noun' }] })).toThrow(/list 1/);
  });

  it('keep the genders of an nvrng vocabulary in agreement', () => {
    const vocabulary = {
      colour: { f: ['roja'], m: ['rojo'] },
      size: { a: ['grande'] },
      animal: { f: ['gata'], m: ['gato'] },
    };
    expect(all(fromNvrng(vocabulary))).toEqual(['roja grande gata', 'rojo grande gato']);
    expect(all(fromNvrng(vocabulary, { separator: '-' }), { group: 'f' })).toEqual(['roja-grande-gata']);
    expect(all(fromNvrng({ first: { a: ['James'] }, last: { a: ['James'] } }))).toEqual(['James James']);
    expect(() => fromNvrng({ x: { a: ['a'], f: ['b'] } })).toThrow(/"a" alone/);
    expect(() => fromNvrng({ x: { f: ['a'] }, y: { m: ['b'] } })).toThrow(/genders m and an earlier one has f/);
  });

  it.each([
    ['{"templates": {"{w}!": 1}, "dictionaries": {"w": ["a"]}, "case": "upper"}', /^A!$/],
    ['\ufeff{"lists": [{"type": "thing", "length": 1, "words": ["a"]}]}', /^a$/],
    ['{"part": {"n": ["a"]}}', /^a$/],
    ['{noun:upper}\r\n', /^[A-Z]+$/],
    ['[{noun}]', /^\[[a-z]+\]$/],
    ['%J_%v{g}\n', /^[A-Z][a-z]+_[a-z]+ing$/],
    ['{{noun caps}}-{{decimal 2}}', /^[A-Z]+-\d\d$/],
  ])('tell whose recipe a text is (%#)', (text, shape) => expect(pattern(parseRecipe(text)).next()).toMatch(shape));

  it.each([
    ['{"templates": ', /JSON is broken/],
    ['{"templates": "{noun}", "version": 2}', /Upgrade/],
    ['{"template": "{noun}"}', /ours has "templates"/],
    ['["{noun}"]', /JSON object/],
    [' \n', /empty/],
  ])('refuse a bad recipe (%#)', (text, cause) => expect(() => parseRecipe(text)).toThrow(cause));
});
