/** The targets of the option fit: what DNS, S3 and the like accept as a name. */
import { allOf, avoiding, END, type Matcher, REJECT, START } from '../space/matcher.js';
import type { CaseStyle } from '../text/case.js';

export const FIT_NAMES = ['dns-label', 's3-bucket', 'elb', 'identifier'] as const;

export type Fit = (typeof FIT_NAMES)[number];

interface FitRule {
  readonly minLength: number;
  readonly maxLength: number | undefined;
  /** The style that names are written in when the caller names none. */
  readonly style: CaseStyle;
  readonly description: string;
  matcher(): Matcher;
}

/** Words that JavaScript, Python or C will not take as the name of a variable. */
const RESERVED =
  'and as assert async auto await break case catch char class const continue debugger def default del delete do ' +
  'double elif else enum except export extends extern false finally float for from function global goto if ' +
  'implements import in inline instanceof int interface is lambda let long new nonlocal not null or package pass ' +
  'private protected public raise register restrict return short signed sizeof static struct super switch this ' +
  'throw true try typedef typeof union unsigned var void volatile while with yield False None True';

/** States: 0 at the start, 1 where the text may end, 2 where it may not. */
function shape(first: RegExp, rest: RegExp, last: RegExp, avoided: readonly string[] = []): Matcher {
  const characters: Matcher = {
    step(state, text) {
      if (text === '') return state;
      if (!rest.test(text) || (state === 0 && !first.test(text[0]!))) return REJECT;
      return last.test(text.at(-1)!) ? 1 : 2;
    },
    accepts: (state) => state === 1,
  };
  return allOf(avoided.length > 0 ? [characters, avoiding(avoided)] : [characters])!;
}

const NOT_HYPHEN = /[^-]/;

export const FITS: Readonly<Record<Fit, FitRule>> = {
  'dns-label': {
    minLength: 1,
    maxLength: 63,
    style: 'kebab',
    description: 'at most 63 characters from a-z, 0-9 and inner hyphens',
    matcher: () => shape(NOT_HYPHEN, /^[a-z\d-]+$/, NOT_HYPHEN),
  },
  's3-bucket': {
    minLength: 3,
    maxLength: 63,
    style: 'kebab',
    description: '3 to 63 characters from a-z, 0-9 and inner hyphens, with no reserved prefix or suffix',
    matcher: () =>
      shape(NOT_HYPHEN, /^[a-z\d-]+$/, NOT_HYPHEN, [
        ...['xn--', 'sthree-', 'amzn-s3-demo-'].map((prefix) => START + prefix),
        ...['-s3alias', '--ol-s3', '--x-s3', '--table-s3'].map((suffix) => suffix + END),
      ]),
  },
  elb: {
    minLength: 1,
    maxLength: 32,
    style: 'kebab',
    description: 'at most 32 characters from A-Z, a-z, 0-9 and inner hyphens, not starting with "internal-"',
    matcher: () => shape(NOT_HYPHEN, /^[A-Za-z\d-]+$/, NOT_HYPHEN, [`${START}internal-`]),
  },
  identifier: {
    minLength: 1,
    maxLength: undefined,
    style: 'snake',
    description: 'A-Z, a-z, 0-9 and underscores, not starting with a digit and not a reserved word',
    matcher: () =>
      shape(
        /\D/,
        /^\w+$/,
        /\w/,
        RESERVED.split(' ').map((word) => START + word + END),
      ),
  },
};
