/** The space of a real culture's full names, in which every part agrees in sex and in community. */
import { NamemillError } from '../../errors.js';
import type { Edition } from '../../pack/shelf.js';
import { remember } from '../../remember.js';
import { choice, list, type Space, sequence, waysThrough } from '../../space/space.js';
import type { WordList } from '../../space/word-list.js';
import { templateCompiler } from '../../templates/compile.js';
import { type Slot, slotsOf, type Template } from '../../templates/parse.js';
import { usage } from '../../validate.js';
import type { Blueprint } from '../constraints.js';
import { type BySex, bySex, byUsualSex, eitherSex, type Share, scalesOf } from './by-sex.js';
import { cultureId, cultureMeta, culturePack, DEFAULT_CULTURE, groupFor, slotsFor } from './culture.js';
import { layoutOf } from './name-layout.js';
import { type People, type PersonSettings, peopleOf, usPeople } from './people.js';
import { SEXES, type Sex } from './us-names.js';

function personSpace(
  { rules, language, names }: People,
  layout: Template,
  options: PersonSettings,
  givenScale?: BySex<bigint>,
): Space {
  const scaleOf = (slot: string): BySex<bigint> | undefined => (slot === 'given' ? givenScale : undefined);
  const { uniform = false } = options;
  const known = slotsFor(rules);
  const isSexed = (slot: string): boolean =>
    known.includes(slot) && groupFor(rules, slot, 'female') !== groupFor(rules, slot, 'male');
  const listsOf = (slot: string): BySex<WordList> => bySex((sex) => names(slot, sex));
  const ofSex = (slot: string, sex: Sex): Space => list(slot, uniform ? names(slot, sex).even() : names(slot, sex));
  const compile = (pieces: Template, sexedNames: (slot: string) => Space): Space[] => {
    const resolve = (slot: string): Space | undefined => {
      if (isSexed(slot)) return sexedNames(slot);
      return known.includes(slot) ? ofSex(slot, 'male') : undefined;
    };
    return templateCompiler(resolve, known, options, language)(pieces);
  };
  const compileAs = (pieces: Template, sex: Sex): Space[] => compile(pieces, (slot) => ofSex(slot, sex));

  if (options.sex !== undefined) return sequence(compileAs(layout, options.sex));
  const sexed = slotsOf(layout).filter((slot) => slot.names.some(isSexed));
  if (sexed.length < 2) return sequence(compile(layout, (slot) => eitherSex(listsOf(slot), uniform, scaleOf(slot))));

  // The first given name decides the sex of the other parts, wherever it stands.
  const sexedName = (slot: Slot): string => slot.names.find(isSexed)!;
  const decider = sexed.find((slot) => groupFor(rules, sexedName(slot), 'male') === 'male') ?? sexed[0]!;
  const divided = new Map<string, BySex<Share>>();
  const usual = (slot: string): BySex<Share> =>
    remember(divided, slot, () => byUsualSex(listsOf(slot), uniform, scaleOf(slot)));
  const [first, at] = [layout.indexOf(sexed[0]!), layout.indexOf(decider)];
  const branches = SEXES.map((sex) =>
    sequence([
      ...compileAs(layout.slice(first, at), sex),
      ...compile([decider], (slot) => usual(slot)[sex].names),
      ...compileAs(layout.slice(at + 1), sex),
    ]),
  );
  const shares = SEXES.map((sex) =>
    sexed
      .filter((slot) => uniform && slot !== decider)
      .reduce((share, slot) => share * BigInt(names(sexedName(slot), sex).size), usual(sexedName(decider))[sex].share),
  );
  return sequence([...compileAs(layout.slice(0, first), 'male'), choice(branches, shares)]);
}

/**
 * The given names are divided by the set of communities that bear them, and each set takes the other parts that share a
 * community with it. A name so has one reading, and each given name keeps its chance.
 */
function communitySpace(people: People, layout: Template, options: PersonSettings): Space {
  const known = slotsFor(people.rules);
  const slots = slotsOf(layout).filter(({ names }) => names.some((name) => known.includes(name)));
  const sets = new Set(SEXES.flatMap((sex) => [...(people.communities?.('given', sex)?.values() ?? [])]));
  const isDivided = SEXES.every((sex) => people.communities?.('given', sex));
  if (!isDivided || slots.length < 2 || !slots.some(({ names }) => String(names) === 'given'))
    return personSpace(people, layout, options);
  const scale = scalesOf(bySex((sex) => people.names('given', sex)));
  const branches = [...sets]
    .sort((a, b) => a - b)
    .map((set) => {
      const kept = new Map<WordList, WordList>();
      const names = (slot: string, sex: Sex): WordList => {
        const [all, bits] = [people.names(slot, sex), people.communities!(slot, sex)];
        const fits = (name: string): boolean =>
          slot === 'given' ? bits!.get(name) === set : (bits!.get(name)! & set) !== 0;
        return bits ? remember(kept, all, () => all.filter(fits)) : all;
      };
      const space = personSpace({ ...people, names }, layout, options, scale);
      const shares = (options.sex ? [options.sex] : SEXES).map((sex) => BigInt(names('given', sex).total) * scale[sex]);
      return { space, share: options.uniform ? waysThrough(space) : shares.reduce((sum, share) => sum + share) };
    });
  return choice(
    branches.map(({ space }) => space),
    branches.map(({ share }) => share),
  );
}

/** The id of the culture that the options ask for, and whether its names are invented. */
export function cultureOf(data: Edition, options: PersonSettings): { id: string; isFantasy: boolean } {
  const id = options.culture === undefined ? DEFAULT_CULTURE : cultureId(data, options.culture);
  const isSmall = options.lists === 'small';
  if (id === DEFAULT_CULTURE) return { id, isFantasy: false };
  if (options.born === undefined && !isSmall)
    return { id, isFantasy: cultureMeta(culturePack(data, id)).kind === 'fantasy' };
  const [lacking, option] = isSmall ? ['small lists', 'lists'] : ['years of birth', 'born'];
  throw new NamemillError(
    'impossible',
    `The culture ${id} has no ${lacking}: only ${DEFAULT_CULTURE} has. Leave out the option ${option}.`,
  );
}

export function peopleFor(data: Edition, id: string, options: PersonSettings): People {
  return id === DEFAULT_CULTURE ? usPeople(data, options) : peopleOf(data, id, options);
}

export function peopleBlueprint(id: string, people: People, layout: Template, options: PersonSettings): Blueprint {
  const space = communitySpace(people, layout, options);
  const frequencies = options.uniform ? 'none' : people.frequencies();
  return { space, language: people.language, blockedPairs: people.blockedPairs(), culture: id, frequencies };
}

/** For `namemill/lite`: one real culture in its own script. */
export function realPeopleBlueprint(data: Edition, options: PersonSettings): Blueprint {
  const { id, isFantasy } = cultureOf(data, options);
  if (isFantasy) throw usage(`The names of the culture ${id} are invented. Use invent with the option full.`);
  const people = peopleFor(data, id, options);
  return peopleBlueprint(id, people, layoutOf(id, people.rules, options), options);
}
