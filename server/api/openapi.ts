import { type JsonSchema, toJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import manifest from '../../package.json' with { type: 'json' };
import type { Route } from './route.js';
import { ROUTES } from './routes.js';

function jsonSchema(schema: v.GenericSchema): JsonSchema {
  const { $schema, ...rest } = toJsonSchema(schema, { target: 'draft-2020-12' });
  return rest;
}

function json(schema: object): object {
  return { 'application/json': { schema } };
}

function responses(result: v.GenericSchema): object {
  return {
    200: { description: 'The answer.', content: json(jsonSchema(result)) },
    default: { $ref: '#/components/responses/Error' },
  };
}

/** A query holds plain values as they are, a list of them by repeating its name, and anything deeper as JSON. */
function fitsQuery({ type, items, anyOf }: JsonSchema, inList = false): boolean {
  if (anyOf) return anyOf.some((branch) => fitsQuery(branch as JsonSchema, inList));
  return type === 'array' ? !inList && fitsQuery(items as JsonSchema, true) : type !== 'object';
}

function operations({ path, summary, options, result }: Route): object {
  const schema = jsonSchema(v.strictObject(options));
  const required = schema.required ?? [];
  const parameters = Object.entries(schema.properties as Record<string, JsonSchema>).map(
    ([name, { description, ...own }]) => ({
      ...{ name, in: 'query', description, required: required.includes(name) },
      ...(fitsQuery(own) ? { schema: own } : { content: json(own) }),
    }),
  );
  const steps = path.split(/[/-]/).slice(2);
  const title = steps.map((step) => step[0]!.toUpperCase() + step.slice(1)).join('');
  const common = { summary, tags: steps.slice(0, 1), responses: responses(result) };
  const requestBody = { required: required.length > 0, content: json(schema) };
  return {
    get: { operationId: `get${title}`, ...common, parameters },
    post: { operationId: `post${title}`, ...common, requestBody },
  };
}

/** The OpenAPI document, from the schemas that check requests. */
export function openApi(): object {
  const health = responses(v.object({ status: v.literal('ok'), version: v.string() }));
  const error = jsonSchema(v.object({ code: v.string(), message: v.string() }));
  return {
    openapi: '3.1.0',
    info: { title: 'namemill', version: manifest.version, description: manifest.description },
    paths: {
      '/health': { get: { operationId: 'getHealth', summary: 'Whether the server is up', responses: health } },
      ...Object.fromEntries([...ROUTES].map(([path, route]) => [path, operations(route)])),
    },
    components: { responses: { Error: { description: 'The cause and the remedy.', content: json(error) } } },
  };
}
