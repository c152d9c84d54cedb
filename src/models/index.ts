/**
 * Models, to packs and back. All of it is pure. docs/reference/packs.md describes the meta and the tables.
 *
 * To write a pack, train its groups and spread the result into it:
 *
 *   const { meta, tables } = trainGroups({
 *     female: { names: ['Ada', ['Edith', 3]], model: 'letter', order: 3, maxLength: 9 },
 *     male: { names: [...] },
 *     clan: { rules: JSON.parse(text) },
 *   }, 'en');
 *   encodePack({ ...,
 *     meta: { ...yours, language: 'en', ...meta },   // groups, and `given` where there are female and male
 *     tables: { ...tables, ...yourNameTables, profanity: profanityTable(patterns) } });
 *
 * `tables` has each group's names (`name`, and `cumulative` if weighted) under the group's own name, which yours may
 * replace, and its model under GROUP.grams and GROUP.tilts. `patterns` come from `profanityPatterns`, which
 * pipeline/stages/6-train/profanity.ts applies to the pinned lists. A pack without them is filtered by the pack profanity-en.
 *
 * To read one, `storedGroup(pack, 'female')`. `inventBlueprint` in src/namers/invent/blueprint.ts makes whole names of them.
 */
export { Group } from './group.js';
export { MODEL_KINDS, type ModelKind, type ModelMeta } from './model.js';
export { profanityPatterns, profanityTable } from './profanity.js';
export { storedGroup } from './read.js';
export type { SyllableRules } from './syllable-rules.js';
export { type GroupSource, type TrainedGroups, trainGroups } from './train-groups.js';
