import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { Project } from './project.js';

/** A project that is built once for a test file. Tests that change it work on a copy. */
export function builtProject() {
  // Quotes, spaces and brackets must survive the shell, SQL and DuckDB's file patterns.
  const project = new Project(mkdtempSync(join(tmpdir(), "namemill it's [a] $HOME ")));
  beforeAll(() => {
    const { status, stderr } = Project.create(project.folder).build();
    expect(status, stderr).toBe(0);
  });
  afterAll(() => rmSync(project.folder, { recursive: true, force: true }));
  return project;
}
