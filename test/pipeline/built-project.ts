import { existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject } from 'vitest';
import { Project } from './project.js';

// Quotes, spaces and brackets must survive the shell, SQL and DuckDB's file patterns.
const AWKWARD = "namemill it's [a] $HOME ";

/** Built by the first test file of a run that asks for it. */
function sharedProject() {
  const folder = join(inject('sharedFolder'), 'project');
  if (!existsSync(folder)) {
    const draft = Project.create(mkdtempSync(join(inject('sharedFolder'), AWKWARD)));
    const { status, stderr } = draft.build();
    expect(status, stderr).toBe(0);
    try {
      renameSync(draft.folder, folder);
    } catch (error) {
      // Another worker may have finished first.
      if (!existsSync(folder)) throw error;
    }
  }
  return new Project(folder);
}

/** A test file's own copy of the built project. Tests that change it work on a copy of that. */
export function builtProject() {
  const project = new Project(mkdtempSync(join(tmpdir(), AWKWARD)));
  beforeAll(() => void sharedProject().copyTo(project.folder));
  afterAll(() => rmSync(project.folder, { recursive: true, force: true }));
  return project;
}
