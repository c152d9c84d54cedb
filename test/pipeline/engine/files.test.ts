import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readText } from '../../../pipeline/engine/files.js';
import { scratch } from '../../support/cli.js';

it("a maintainer's file may have a byte-order mark, but no other encoding than UTF-8", () => {
  const folder = scratch({ 'marked.txt': '\ufeffBeñat', 'legacy.txt': Buffer.from('Beñat', 'latin1') });
  expect(readText(join(folder, 'marked.txt'))).toBe('Beñat');
  expect(() => readText(join(folder, 'legacy.txt'))).toThrow('legacy.txt is not UTF-8');
});
