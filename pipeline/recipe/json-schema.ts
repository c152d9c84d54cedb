import { toJsonSchema } from '@valibot/to-json-schema';
import { RECIPE } from './schema.js';

/** The text of raw-data/recipe.schema.json. */
export function recipeJsonSchema(): string {
  return `${JSON.stringify(toJsonSchema(RECIPE, { typeMode: 'input' }), null, 2)}\n`;
}
