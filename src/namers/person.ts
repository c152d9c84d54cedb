import type { Edition, Shelf } from '../pack/shelf.js';
import { remember } from '../remember.js';
import { choice, list, type Space, sequence } from '../space/space.js';
import type { WordList } from '../space/word-list.js';
import { TEMPLATE_OPTIONS, type TemplateOptions, templateCompiler } from '../templates/compile.js';
import { parseTemplate, type Slot, slotsOf, type Template } from '../templates/parse.js';
import { knownOptions, oneOf, type Range, range, usage, wholeNumber } from '../validate.js';
import { bySex, byUsualSex, eitherSex } from './by-sex.js';
import { Namer } from './namer.js';
import { NAMER_OPTIONS, type NamerOptions } from './options.js';
import { SEXES, type Sex, usGivenNames, usSurnames } from './us-names.js';

const MAX_PARTS = 20;

export interface PersonOptions extends NamerOptions, TemplateOptions {
  readonly culture?: string | undefined;
  /** By default, each half the time. */
  readonly sex?: Sex | undefined;
  /** A year of birth from 1880 to 2024, or a range as `[1980, 1989]` or `'1980-1989'`. By default, today's adults. */
  readonly born?: Range | undefined;
  /** A template of `{given}`, `{middle}` and `{surname}`, in place of `parts` and `surnameFirst`. */
  readonly layout?: string | undefined;
  /** 1 is a given name, 2 (the default) adds a surname, and more add middle names. */
  readonly parts?: number | undefined;
  readonly surnameFirst?: boolean | undefined;
  /** Makes every name as likely as any other. */
  readonly uniform?: boolean | undefined;
  /** Leaves out real names that are also slurs or profanity. */
  readonly safe?: boolean | undefined;
}

const PERSON_OPTIONS = ['culture', 'sex', 'born', 'layout', 'parts', 'surnameFirst', 'uniform', 'safe'];

function layoutOf({ layout, parts, surnameFirst }: PersonOptions): Template {
  if (layout !== undefined) {
    if (parts === undefined && !surnameFirst) return parseTemplate(layout);
    throw usage(
      'The option layout sets the parts and their order itself: leave out the option parts and the option surnameFirst.',
    );
  }
  const count = wholeNumber('parts', parts ?? 2, 1, MAX_PARTS);
  const given = ['{given}', ...new Array<string>(Math.max(0, count - 2)).fill('{middle}')];
  const surname = count > 1 ? ['{surname}'] : [];
  return parseTemplate((surnameFirst ? [...surname, ...given] : [...given, ...surname]).join(' '));
}

function isSexed({ names }: Slot): boolean {
  return names.includes('given') || names.includes('middle');
}

function personSpace(data: Edition, layout: Template, options: PersonOptions): Space {
  const { uniform = false, safe } = options;
  const born = options.born === undefined ? undefined : range('born', options.born, 0);
  const loaded = new Map<string, WordList>();
  const given = (sex: Sex): WordList => remember(loaded, sex, () => usGivenNames(data, sex, safe, born));
  const weighed = (slot: string, names: WordList): Space => list(slot, uniform ? names.even() : names);
  const compile = (pieces: Template, givenNames: () => Space): Space[] => {
    const resolve = (name: string): Space | undefined => {
      if (name === 'surname')
        return weighed(
          name,
          remember(loaded, name, () => usSurnames(data, safe)),
        );
      return name === 'given' || name === 'middle' ? givenNames() : undefined;
    };
    return templateCompiler(resolve, ['given', 'middle', 'surname'], options)(pieces);
  };

  const sex = options.sex === undefined ? undefined : oneOf('sex', options.sex, SEXES);
  if (sex) return sequence(compile(layout, () => weighed('given', given(sex))));
  const sexed = slotsOf(layout).filter(isSexed);
  if (sexed.length < 2) return sequence(compile(layout, () => eitherSex(bySex(given), uniform)));

  // The first name decides the sex of the others.
  const first = layout.indexOf(sexed[0]!);
  const usual = byUsualSex(bySex(given), uniform);
  const branches = SEXES.map((own) =>
    sequence([
      ...compile(layout.slice(first, first + 1), () => usual[own].names),
      ...compile(layout.slice(first + 1), () => weighed('given', given(own))),
    ]),
  );
  const shares = SEXES.map(
    (own) => usual[own].share * (uniform ? BigInt(given(own).size) ** BigInt(sexed.length - 1) : 1n),
  );
  return sequence([...compile(layout.slice(0, first), () => usual.female.names), choice(branches, shares)]);
}

export function createPerson(shelf: Shelf, options: PersonOptions): Namer {
  knownOptions('person', options, [...PERSON_OPTIONS, ...TEMPLATE_OPTIONS, ...NAMER_OPTIONS]);
  oneOf('culture', options.culture ?? 'en-US', ['en-US']);
  const layout = layoutOf(options);
  return new Namer(shelf, options, (data) => ({ space: personSpace(data, layout, options) }));
}
