/** All that the report takes from its two large libraries. scripts/compile/command.ts makes this a file of its own. */
export { barX, line, plot, text } from '@observablehq/plot';
export { parseHTML } from 'linkedom';
