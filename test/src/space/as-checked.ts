import { check } from '../../../src/options/declare.js';
import { EVERY_NAMER } from '../../../src/options/rules.js';

/** Options as a namer hands them inward. */
export const asChecked = (options) => check('A test', EVERY_NAMER, options);
