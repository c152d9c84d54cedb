/** Writes the JSON Schema of build recipes from their validator: `npx tsx scripts/recipe-schema.ts`. */
import { writeFileSync } from 'node:fs';
import { recipeJsonSchema } from '../pipeline/recipe/json-schema.js';

writeFileSync('raw-data/recipe.schema.json', recipeJsonSchema());
