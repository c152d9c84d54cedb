import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives a run one folder for what its test files build once and share. */
export default function setUp({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'namemill-shared-'));
  provide('sharedFolder', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
