import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { NamemillError } from '../../src/errors.js';
import type { Database } from './database.js';
import { commit } from './files.js';
import { fingerprintOf, sha256 } from './fingerprint.js';
import type { Step } from './step.js';

const KEY_DIGITS = 16;

/** Runs steps and keeps each one's output as STAGE/NAME.KEY.EXTENSION, where KEY hashes all that decides it. */
export class StepCache {
  private readonly outputs = new Map<string, { readonly key: string; readonly file: string }>();

  constructor(
    private readonly folder: string,
    private readonly scratch: string,
    private readonly database: Database,
    private readonly engineVersion: string,
  ) {}

  fileOf(step: string): string {
    return this.outputs.get(step)!.file;
  }

  /** Brings a step up to date after those it needs. Returns what it did, or nothing if the cache had it. */
  async update(step: Step, force: boolean, onStart: () => void): Promise<string | undefined> {
    const key = this.keyOf(step);
    const folder = join(this.folder, step.stage);
    const file = join(folder, `${step.name}.${key}.${step.extension}`);
    this.outputs.set(step.name, { key, file });
    if ((!force || step.pinned) && existsSync(file) && ((await step.isIntact?.(file)) ?? true)) return undefined;

    onStart();
    mkdirSync(folder, { recursive: true });
    const suffix = `.${key}.${step.extension}`;
    for (const old of readdirSync(folder)) {
      if (old.slice(0, -suffix.length) === step.name) rmSync(join(folder, old));
    }
    return this.run(step, file);
  }

  private keyOf(step: Step): string {
    const code = step.code.map(fingerprintOf);
    const needs = step.needs.map((name) => this.outputs.get(name)!.key);
    const parts = step.pinned ? step.inputs : [this.engineVersion, code, needs, step.inputs, step.table];
    return sha256(JSON.stringify(parts)).slice(0, KEY_DIGITS);
  }

  private async run(step: Step, file: string): Promise<string> {
    const scratch = join(this.scratch, step.name);
    const output = `${scratch}.${step.extension}`;
    const fileOf = (name: string): string => {
      if (!step.needs.includes(name)) throw new Error(`it reads ${name} without listing it among its needs`);
      return this.fileOf(name);
    };
    try {
      mkdirSync(scratch, { recursive: true });
      const summary = await step.run({ database: this.database, output, scratch, fileOf });
      commit(output, file);
      return summary;
    } catch (error) {
      throw error instanceof NamemillError ? error : stepFailure(step, error as Error);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
}

function stepFailure(step: Step, error: Error): NamemillError {
  const remedy = /ENOSPC|No space left|EDQUOT|EFBIG|File too large/i.test(error.message)
    ? 'Free some disk space, or move the work folder with --work, and build again.'
    : 'Correct the cause and build again, with --force if a file in the work folder is damaged.';
  const cause = error.message.split('\n\n')[0]!.trim().replace(/\.$/, '');
  return new NamemillError('build', `The ${step.stage} step ${step.name} failed: ${cause}. ${remedy}`);
}
