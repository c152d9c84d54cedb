/** Turns a query string and a JSON body into options that a route's schema accepts. */
import * as v from 'valibot';
import { NamemillError, quote } from '../../src/errors.js';
import { isObject, knownOptions, usage } from '../../src/validate.js';
import { LIMITS } from '../limits.js';

export interface Job {
  readonly path: string;
  readonly query: string;
  readonly body: Uint8Array;
}

function parseBody(bytes: Uint8Array): Record<string, unknown> {
  let body: unknown;
  try {
    body = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes).trim() || '{}');
  } catch (error) {
    throw usage(`The body is not JSON in UTF-8 (${(error as Error).message}). Send an object of options.`);
  }
  if (isObject(body)) return body;
  throw usage('The body must be a JSON object of options, such as {"count": 5}.');
}

function parseQuery(query: string): URLSearchParams {
  try {
    // URLSearchParams would put U+FFFD for bytes of another encoding, and so change a seed or key without a word.
    decodeURIComponent(query);
  } catch {
    throw usage('The query is not percent-encoded UTF-8. Write a percent sign as %25.');
  }
  return new URLSearchParams(query);
}

function asJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** The first reading of a parameter that its schema accepts. Text comes before JSON, so the seed 1e3 is not 1000. */
function readParameter(name: string, texts: readonly string[], schema: v.ObjectEntries[string]): unknown {
  const lists = [texts, texts.map(asJson)];
  if (texts.length > 1) {
    const list = lists.find((reading) => v.is(schema, reading));
    if (list) return list;
    throw usage(`The option ${name} is given ${texts.length} times, and does not take these as a list.`);
  }
  const text = texts[0]!;
  const flag = /^(true|false|)$/.test(text) ? [text !== 'false'] : [];
  return [...flag, text, asJson(text), ...lists].find((reading) => v.is(schema, reading)) ?? asJson(text);
}

function requireShallow(value: unknown, levels: number): void {
  if (typeof value !== 'object' || value === null) return;
  if (levels === 0) throw new NamemillError('limit', `The options nest over ${LIMITS.nesting} levels. Flatten them.`);
  for (const inner of Object.values(value)) requireShallow(inner, levels - 1);
}

/** Of a union's branches, the one that got furthest says best what is wrong. */
function explain(issue: v.BaseIssue<unknown>, outer: readonly unknown[] = []): NamemillError {
  const keys = [...outer, ...(issue.path ?? []).map(({ key }) => key)];
  const inner = issue.issues?.find(({ kind, path }) => kind === 'validation' || path);
  if (inner) return explain(inner, keys);
  const option = `The option ${keys.map((key) => quote(key).slice(1, -1)).join('.')}`;
  const { type, input, requirement, expected } = issue;
  if (type.startsWith('max_')) {
    const unit = type === 'max_value' ? '' : typeof input === 'string' ? ' characters' : ' entries';
    return new NamemillError('limit', `${option} can be up to ${requirement}${unit}, not ${issue.received}.`);
  }
  if (input === undefined) return usage(`${option} is missing.`);
  if (expected === 'never') return usage(`${option} is unknown. /openapi.json lists the options.`);
  if (type === 'safe_integer') return usage(`${option} must be a whole number below 2^53. Send others as strings.`);
  const wanted = type === 'regex' ? issue.message : (expected ?? 'a whole number');
  const given = typeof input === 'string' ? quote(input) : issue.received;
  return usage(`${option} must be ${wanted.replace(/^\((.*)\)$/, '$1').replaceAll(' | ', ' or ')}, not ${given}.`);
}

/** Gives the options as they were sent: the checker's copy would lack words such as `constructor`. */
export function readRequest({ path, query, body }: Job, entries: v.ObjectEntries): Record<string, unknown> {
  const options = parseBody(body);
  const parameters = parseQuery(query);
  const known = Object.keys(entries);
  const sent = { ...options, ...Object.fromEntries(parameters) };
  if (known.length === 0 && Object.keys(sent).length > 0) throw usage(`${path} takes no options. Leave them out.`);
  knownOptions(path, sent, known);
  for (const name of new Set(parameters.keys())) {
    if (Object.hasOwn(options, name))
      throw usage(`The option ${name} is in both the query and the body. Give it once.`);
    options[name] = readParameter(name, parameters.getAll(name), entries[name]!);
  }
  requireShallow(options, LIMITS.nesting);
  const { issues } = v.safeParse(v.object(entries), options, { abortEarly: true });
  if (issues) throw explain(issues[0]);
  return options;
}
