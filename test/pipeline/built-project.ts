import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { builtOnce } from '../support/built-once.js';
import { Project } from './project.js';

// Quotes, spaces and brackets must survive the shell, SQL and DuckDB's file patterns.
const AWKWARD = "namemill it's [a] $HOME ";

function build(folder) {
  const { status, stderr } = Project.create(folder).build();
  expect(status, stderr).toBe(0);
}

/** A test file's own copy of a project that is built once a run. Tests that change it work on a copy of that. */
export function builtProject() {
  const project = new Project(mkdtempSync(join(tmpdir(), AWKWARD)));
  beforeAll(() => void new Project(builtOnce(AWKWARD, build)).copyTo(project.folder));
  afterAll(() => rmSync(project.folder, { recursive: true, force: true }));
  return project;
}
