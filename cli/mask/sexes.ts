/** What the values of `--sex-column` mean. A letter is read by its partner, so that is known only after the last row. */
import { type Sex, spellingsOfSex } from '../../pipeline/lists/sex.js';
import { NamemillError, quote } from '../../src/errors.js';
import { plainValue } from '../../src/mask/same-value.js';
import { usage } from '../../src/validate.js';
import { tell } from '../output.js';

const MAX_SPELLINGS = 1000;
const MAX_SHOWN = 8;
const SEXES = ['female', 'male'] as const;

/** These say that the sex is neither, or not known. Some would be a sex in another language, and none is a mistake. */
const NEITHER = /^([uxod?-]|n\/?a|null|none|unknown|unspecified|other|divers|non-?binary|prefer not to say)$/;

/** Forms of address that mean one sex in every language that has them. */
const TITLES = SEXES.flatMap((sex, i) =>
  ['mrs ms miss mme madame sra', 'mr herr monsieur']
    [i]!.split(' ')
    .flatMap((title) => [[title, sex] as const, [`${title}.`, sex] as const]),
);

export function declaredSexes(flags: readonly string[] = []): Map<string, Sex> {
  return new Map(
    flags.map((flag) => {
      const [, value, sex] = /^(.*\S.*)=(female|male)$/s.exec(flag) ?? [];
      if (sex) return [plainValue(value!), sex as Sex];
      throw usage(`--sex-value takes VALUE=female or VALUE=male, not ${quote(flag)}.`);
    }),
  );
}

export class SexColumn {
  /** Each in an array of its own, which all who have only that one share. */
  private readonly spellings = new Map<string, readonly string[]>();

  constructor(
    private readonly heading: string,
    private readonly declared: ReadonlyMap<string, Sex>,
  ) {}

  /** Someone's spellings, with that of one more row. */
  add(earlier: readonly string[] | undefined, cell: string): readonly string[] | undefined {
    const spelling = plainValue(cell);
    if (spelling === '' || earlier?.includes(spelling)) return earlier;
    if (!this.spellings.has(spelling) && this.spellings.set(spelling, [spelling]).size > MAX_SPELLINGS) {
      throw new NamemillError(
        'bad-data',
        `The column ${quote(this.heading)} has over ${MAX_SPELLINGS} different values. Give --sex-column one that holds sexes.`,
      );
    }
    const alone = this.spellings.get(spelling)!;
    return earlier ? [...earlier, ...alone] : alone;
  }

  meanings(): Map<string, Sex> {
    const seen = [...this.spellings.keys()].sort();
    const telling = seen.filter((spelling) => !NEITHER.test(spelling));
    const known = SEXES.flatMap((sex) =>
      spellingsOfSex(sex, this.heading, telling).map((spelling) => [spelling, sex] as const),
    );
    const meanings = new Map([...TITLES, ...known, ...this.declared]);
    const unknown = telling.filter((spelling) => !meanings.has(spelling));
    if (unknown.length === 0) return meanings;
    const shown = unknown.slice(0, MAX_SHOWN).map(quote).join(', ') + (unknown.length > MAX_SHOWN ? ' and more' : '');
    const doubt = `The column ${quote(this.heading)} has ${shown}, whose sex is not known`;
    const remedy = `Say which with --sex-value ${quote(`${unknown[0]}=SEX`)}, where SEX is female or male.`;
    if (unknown.length === telling.length && this.declared.size === 0)
      throw new NamemillError('ambiguous', `${doubt}. ${remedy}`);
    tell(`${doubt}, so those rows get names of either sex. ${remedy}`);
    return meanings;
  }
}
