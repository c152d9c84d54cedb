/** An app's minifier cannot know which members of a class are private, so they are given short names here. */

/** As the formatter lays them out. A subclass is let be, since its short names would be those of its base. */
const CLASS = /^(?:export )?(?:abstract )?class (\w+)(?![^\n]* extends \w+ \{)[^\n]*\{\n.*?^\}/gms;
const DECLARATION = /^( {2}private (?:readonly |get |set |\*)?)(?!constructor\b)(\w+)(?=[(<:?!;]| =)/gm;
const DESTRUCTURING = /\{([\w, ]+)\} = this\b(?!\.)/g;
/** The constructor sets these, so they need not be defined before it does. */
const SET_ONCE = /^( {2}(?:private )?)(?=readonly \w+: [^=\n]+;$)/gm;

/** No member has such a name in the sources. */
const SHORT_NAMES = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Users hold these, and their types list the private members too. */
const PUBLIC_CLASSES = ['Namer', 'Pack'];

function shortened(body: string): string {
  const declared = new Set(Array.from(body.matchAll(DECLARATION), (match) => match[2]!));
  // Where a name is read from anything but `this`, that may be another object of this class.
  const names = [...declared].filter((name) => !new RegExp(`(?<!\\bthis|\\.\\.)\\.${name}\\b`).test(body));
  const short = (name: string): string => SHORT_NAMES[names.indexOf(name)] ?? name;
  const bound = (name: string): string => (short(name) === name ? name : `${short(name)}: ${name}`);
  return body
    .replace(DECLARATION, (_, modifiers, name) => modifiers + short(name))
    .replace(/(?<=\bthis\.)\w+/g, short)
    .replace(DESTRUCTURING, (_, list) => `{${list.replace(/\w+/g, bound)}} = this`)
    .replace(SET_ONCE, '$1declare ');
}

/** test/src/shipped/private-members.test.ts has the compiler confirm that no use is left behind. */
export function withShortPrivates(source: string): string {
  return source
    .replaceAll('\r', '')
    .replace(CLASS, (body, name) => (PUBLIC_CLASSES.includes(name) ? body : shortened(body)));
}
