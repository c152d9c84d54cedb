import { NamemillError } from '../../errors.js';
import { check, type Given } from '../../options/declare.js';
import { PATTERN } from '../../options/pattern.js';
import { EVERY_NAMER, type NamerOptions } from '../../options/rules.js';
import { SLOTS } from '../../options/templates.js';
import { listOf } from '../../pack/lists.js';
import type { Edition, Shelf } from '../../pack/shelf.js';
import { remember } from '../../remember.js';
import { choice, list, type Space, sequence } from '../../space/space.js';
import { wholeWeights } from '../../space/weights.js';
import type { WordList } from '../../space/word-list.js';
import { templateCompiler } from '../../templates/compile.js';
import { parseTemplate, slotsOf, type Template } from '../../templates/parse.js';
import { UserLists } from '../../templates/user-lists.js';
import { collection, entriesOf, knownOptions, usage } from '../../validate.js';
import type { Blueprint } from '../constraints.js';
import { Namer } from '../namer.js';
import { type BySex, bySex, eitherSex, unisex } from '../people/by-sex.js';
import { usGivenNames, usSurnames } from '../people/us-names.js';
import { type AnyTier, PARTS_OF_SPEECH, Words } from '../words/words.js';

const MAX_TEMPLATES = 10_000;

const BUILT_IN = [
  ...PARTS_OF_SPEECH,
  'noun.CATEGORY',
  'adjective.CATEGORY',
  'given',
  'given.female',
  'given.male',
  'given.unisex',
  'surname',
  'city',
];

export interface PatternOptions extends NamerOptions, Given<typeof PATTERN & typeof SLOTS> {}

/** The key under which an importer gives the slot `{name}` more than a list. JSON cannot hold it. */
export const GENERATOR = Symbol.for('namemill.generator');

export type Generator = (data: Edition, unsafe: boolean) => Blueprint;

/** Templates with their options: what importers make, and what a template file holds. Its public name is `Recipe`. */
export interface TemplateFile extends PatternOptions {
  readonly templates: readonly string[];
  /** @internal */
  readonly [GENERATOR]?: Generator;
}

function builtIn(name: string, data: Edition, words: Words): Space | undefined {
  if (/^(adjective|adverb|noun|verb)(\.|$)/.test(name)) return list(name, words.list(name));
  const given = (): BySex<WordList> => bySex((sex) => usGivenNames(data, sex));
  if (name === 'given') return eitherSex(given(), false);
  if (name === 'given.unisex') return list(name, unisex(given()));
  if (name === 'given.female') return list(name, usGivenNames(data, 'female'));
  if (name === 'given.male') return list(name, usGivenNames(data, 'male'));
  if (name === 'surname') return list(name, usSurnames(data));
  return name === 'city' ? list(name, listOf(data.pack('cities'), 'city', 'name')) : undefined;
}

/** Each distinct template with its weight. */
function weightedTemplates(templates: readonly string[], weights?: readonly number[]): [Template, bigint][] {
  const sources = collection('templates', templates);
  if (sources.length === 0) throw usage('Give at least one template, such as {adjective}-{noun}.');
  if (sources.length > MAX_TEMPLATES)
    throw new NamemillError('limit', `There can be up to ${MAX_TEMPLATES} templates, not ${sources.length}.`);
  const given = weights === undefined ? sources.map(() => 1) : collection('weights', weights);
  if (given.length !== sources.length)
    throw usage(`The option weights needs one weight for each template: ${sources.length}, not ${given.length}.`);
  const sums = new Map<string, bigint>();
  wholeWeights(given, (i) => sources[i]!).forEach((weight, i) => {
    sums.set(sources[i]!, (sums.get(sources[i]!) ?? 0n) + BigInt(weight));
  });
  if (given.every((weight) => weight === 0)) throw usage('The option weights needs at least one weight above 0.');
  return Array.from(sums, ([source, weight]) => [parseTemplate(source), weight]);
}

const OPTIONS = { ...PATTERN, ...SLOTS, ...EVERY_NAMER };

export function createPattern(
  shelf: Shelf,
  source: string | readonly string[] | TemplateFile,
  extra: AnyTier<PatternOptions>,
): Namer {
  knownOptions('pattern', extra, Object.keys(OPTIONS));
  const given = typeof source === 'string' || Array.isArray(source) ? { templates: [source].flat() } : source;
  knownOptions('A template file', given, ['templates', ...Object.keys(OPTIONS)]);
  const overrides = Object.entries(extra).filter(([, value]) => value !== undefined);
  const dictionaries = Object.fromEntries(
    [given as TemplateFile, extra].flatMap((own) => entriesOf('dictionaries', own.dictionaries)),
  );
  const { templates: sources, [GENERATOR]: generator, ...stored } = given as TemplateFile;
  const options = check('pattern', OPTIONS, { ...stored, ...Object.fromEntries(overrides), dictionaries });
  const templates = weightedTemplates(sources, options.weights);
  const own = new UserLists(options);

  const build = (data: Edition): Blueprint => {
    const words = new Words(data, options.lists);
    const generated = generator?.(data, Boolean(options.unsafe));
    const compilers = new Map<string, (template: Template) => Space[]>();
    const inGroups = (template: Template, picked: readonly string[]): Space => {
      const resolve = (name: string): Space | undefined =>
        own.resolve(name, picked) ?? (name === 'name' ? generated?.space : builtIn(name, data, words));
      const compile = remember(compilers, JSON.stringify(picked), () =>
        templateCompiler(resolve, [...own.names, ...BUILT_IN], options),
      );
      return sequence(compile(template));
    };
    const spaces = templates.map(([template]) => {
      if (options.group !== undefined) return inGroups(template, [options.group]);
      const agreeing = options.agree ? slotsOf(template).flatMap(({ names }) => names) : [];
      return own.agreeing(agreeing, (picked) => inGroups(template, picked));
    });
    const space = choice(
      spaces,
      templates.map(([, weight]) => weight),
    );
    const judge = generated && String(sources) === '{name}' ? generated.judge : undefined;
    return { space, blockedPairs: words.screens.blockedPairs, literal: true, judge };
  };
  return new Namer(shelf, options, build, typeof source === 'string' ? `pattern ${source}` : undefined);
}
