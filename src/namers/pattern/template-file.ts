import { malformed } from '../../json.js';
import { isObject } from '../../validate.js';
import { fromFlexiHumanHash } from './importers/flexi-human-hash.js';
import { fromGcs, isGcs } from './importers/gcs.js';
import { fromHhash } from './importers/hhash.js';
import { fromNvrng } from './importers/nvrng.js';
import { fromWordchain } from './importers/wordchain.js';
import type { TemplateFile } from './pattern.js';

export const SYNTAXES = ['namemill', 'hhash', 'flexi-human-hash'] as const;

export type Syntax = (typeof SYNTAXES)[number];

const FILE_VERSION = 1;

/** Templates in our syntax or another tool's. */
export function fromTemplates(templates: readonly string[], syntax: Syntax): TemplateFile {
  if (syntax === 'namemill') return { templates };
  const files = templates.map(syntax === 'hhash' ? fromHhash : fromFlexiHumanHash);
  return { ...files[0], templates: files.flatMap((file) => file.templates) };
}

/** Ours reads `{{` as a brace and `%n` as text, so a template is another tool's only if it has no slot of ours. */
function syntaxOf(template: string): Syntax {
  const bare = template.replace(/\{\{[^{}]*\}\}|%v\{[pg]\}/gi, '');
  if (/\{[^{}]+\}/.test(bare)) return 'namemill';
  if (/\{\{\s*\p{L}[^{}]*\}\}/u.test(template)) return 'flexi-human-hash';
  return /%[janv]/i.test(template) ? 'hhash' : 'namemill';
}

function fromOwnFile({
  $schema,
  version = FILE_VERSION,
  templates,
  ...options
}: Record<string, unknown>): TemplateFile {
  if (version !== FILE_VERSION) {
    throw malformed(
      'template file for this release',
      `its version is ${JSON.stringify(version)}, not ${FILE_VERSION}. ${typeof version === 'number' ? 'Upgrade namemill' : 'Write it as a number'}`,
    );
  }
  if (isObject(templates))
    return { ...options, templates: Object.keys(templates), weights: Object.values(templates) as number[] };
  return { ...options, templates: [templates].flat() as string[] };
}

function fromJson(value: unknown): TemplateFile {
  if (!isObject(value)) throw malformed('template file', 'it must be a JSON object');
  if (Object.hasOwn(value, 'templates')) return fromOwnFile(value);
  if (isGcs(value)) return fromGcs(value);
  if (Array.isArray(value.lists)) return fromWordchain(value);
  if (Object.keys(value).length > 0 && Object.values(value).every(isObject)) return fromNvrng(value);
  throw malformed(
    'template file',
    'ours has "templates", wordchain\'s has "lists", GCS\'s has "type", and nvrng\'s is an object of parts',
  );
}

/** The text of a template file: our JSON, wordchain's, GCS's or nvrng's, or templates one a line in any known syntax. */
export function parseTemplateFile(text: string, syntax?: Syntax): TemplateFile {
  const content = text.replace(/^\ufeff/, '');
  if (/^\s*(\{\s*["}]|\{\s*$|\[\s*["{\]])/.test(content) && !/^\s*\[\{[a-z]/.test(content)) {
    let value: unknown;
    try {
      value = JSON.parse(content);
    } catch (error) {
      throw malformed('template file', `its JSON is broken (${(error as Error).message})`);
    }
    return fromJson(value);
  }
  const lines = content
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter((line) => line !== '');
  if (lines.length === 0) throw malformed('template file', 'it is empty');
  return fromTemplates(lines, syntax ?? syntaxOf(lines.join(' ')));
}
