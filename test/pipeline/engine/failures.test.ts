import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { build } from '../../../pipeline/build.js';
import { BIN, ROOT, scratch } from '../../support/cli.js';
import { invoke } from '../../support/invoke.js';
import { SLOW, sweep } from '../../support/slow.js';
import { builtProject } from '../built-project.js';

const built = builtProject();

/** Builds a changed copy, which must fail with one last line and leave the output alone. */
function failure(change, ...flags) {
  const project = built.copyTo(scratch());
  change(project);
  const { status, stderr } = project.build(...flags);
  expect(status).toBe(1);
  expect(project.output()).toEqual(built.output());
  return stderr.trimEnd().split('\n').at(-1);
}

describe('sources', () => {
  const spoil = (spoiler) => (project) => {
    rmSync(project.path('build/fetch'), { recursive: true });
    spoiler(project.path('registry/cuss@1.0.0.tgz'));
  };

  test('one that is unreachable is named', () => {
    expect(failure(spoil(rmSync))).toMatch(/Cannot fetch the source cuss@1\.0\.0: 404 Not Found\. Check the network/);
  });

  test('one that fails its integrity check is named', () => {
    expect(failure(spoil((file) => appendFileSync(file, 'x')))).toMatch(
      /cuss@1\.0\.0 fails its integrity check: expected sha512-.+, got sha512-.+npm cache verify/,
    );
  });

  test('the real npm takes a local tarball without running its scripts, and reports a missing one', SLOW, () => {
    const project = built.copyTo(scratch());
    rmSync(project.path('bin/npm'));
    const point = (tarball) =>
      project.editJson('sources.json', ({ sources }) =>
        Object.assign(
          sources.find(({ name }) => name === 'cuss'),
          { tarball },
        ),
      );
    rmSync(
      project.path(
        'build/fetch',
        readdirSync(project.path('build/fetch')).find((file) => file.startsWith('cuss.')),
      ),
    );
    point('../registry/absent.tgz');
    expect(project.build('--stage', 'fetch').stderr).toMatch(/Cannot fetch the source cuss@1\.0\.0: .*"tarball" path/);
    point('../registry/cuss@1.0.0.tgz');
    expect(project.build('--stage', 'fetch')).toMatchObject({ status: 0, ran: ['cuss'] });
  });
});

const FAULTY_LINES = [
  ['words/nouns.txt', 'burro', /burro \(on a profanity list\)/],
  ['words/nouns.txt', 'zorp', /zorp \(no noun in WordNet\)/],
  ['words/nouns.txt', 'otter', /key \(word\) of .*nouns\.txt is repeated or missing, as in: otter/],
  ['words/nouns.txt', 'teacher', /allowed_words is repeated or missing, as in: teacher noun/],
  ['words/verbs.txt', 'hop hopped', /Line 3 of .*verbs\.txt should be: base past gerund/],
  ['words/category-rules.txt', 'noun.animals animal.n.9', /senses that WordNet lacks: animal\.n\.9/],
  ['words/category-rules.txt', 'noun.arms weapon.n.1', /no allowed word: noun\.arms/],
  ['words/blocked-pairs.txt', 'red : @noun.peeple', /nothing defines: noun\.peeple/],
  ['sources.json', ',', /sources\.json is not valid/],
];

sweep(FAULTY_LINES, (_, i) => i % 4 === 0)('%s with the line "%s" stops the build', (file, line, message) => {
  expect(failure((project) => project.append(file, `${line}\n`))).toMatch(message);
});

test('an output folder that cannot be made is named', () => {
  expect(failure(() => {}, '--out', 'raw-data/packs.json/x')).toMatch(/Cannot write the packs to .*--out/);
});

describe('faulty SQL', () => {
  function buildWith(file, from, to) {
    const project = built.copyTo(scratch());
    const sql = project.path('sql');
    cpSync(join(ROOT, 'pipeline/stages'), sql, { recursive: true });
    writeFileSync(join(sql, file), readFileSync(join(sql, file), 'utf8').replace(from, to));
    const folders = { out: project.path('dist-data'), work: project.path('build'), rawData: project.path('raw-data') };
    return build({ ...folders, sql, log: () => {} });
  }

  test.each([
    [
      'where reason is null',
      "where reason is null and sex = 'male'",
      /lost or doubled in raw_births \(15 read, 4 kept/,
    ],
    ['-- key: name, sex, year', '-- key: name', /key \(name\) of given_names is repeated .* Mary, Peter/],
    ['-- key: name, sex, year\n', '', /given_names\.sql must start with/],
    ['-- accounts for: raw_births\n', '', /No table accounts for the rows of raw_births/],
    ["ref('stg_births')", "ref('given_names')", /given_names needs itself/],
    ["ref('stg_births')", "ref('absent')", /needs absent, which no step makes/],
  ])('changing "%s" to "%s" is caught', async (from, to, message) => {
    await expect(buildWith('4-dedupe/given_names.sql', from, to)).rejects.toThrow(message);
  });
});

test('without DuckDB, the command says how to install it', () => {
  // NODE_PATH serves the bundle's require() calls, but not the import() of DuckDB.
  const folder = scratch();
  cpSync(dirname(BIN), folder, { recursive: true });
  const env = { ...process.env, NODE_PATH: join(ROOT, 'node_modules') };
  const { status, stderr } = spawnSync(process.execPath, ['namemill.cjs', 'build'], {
    cwd: folder,
    env,
    encoding: 'utf8',
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^namemill: .*npm install @duckdb\/node-api\n$/);
});

test.each([[['--threads', '0']], [['--stage', 'polish']]])('build %j is wrong usage', async (flags) => {
  expect((await invoke(['build', ...flags], { cwd: scratch() })).status).toBe(2);
});
