import fs from 'node:fs';

/** The file system for the package's own data. A user's test that mocks `fs` does not mean to hide that. */
export function realFiles(): typeof fs {
  return process.getBuiltinModule?.('node:fs') ?? fs;
}
