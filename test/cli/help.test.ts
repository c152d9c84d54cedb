import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../cli/commands/index.js';
import { BIN, namemill } from '../support/cli.js';

describe('help', () => {
  it.each([...COMMANDS.keys()])('for %s has examples', (command) => {
    expect(namemill([command, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(`Examples:\n.*namemill ${command}`),
    });
  });

  it('ends quietly when its pipe is closed', () => {
    const script = 'set -o pipefail; { sleep 0.2; "$0" "$1" build --help; } | true';
    expect(spawnSync('bash', ['-c', script, process.execPath, BIN], { encoding: 'utf8' })).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  it('suggests the command that was meant', () => {
    expect(namemill(['petnam'])).toMatchObject({ status: 2, stderr: expect.stringContaining('petname') });
  });
});

describe('completions', () => {
  const complete = (...words) => {
    const script = `${namemill(['completions', 'bash']).stdout}
      COMP_WORDS=(namemill "$@"); COMP_CWORD=$#; _namemill; echo "\${COMPREPLY[@]}"`;
    return spawnSync('bash', ['-c', script, 'bash', ...words], { encoding: 'utf8' }).stdout.trim();
  };

  it('offer commands, flags and their values in bash', () => {
    expect(complete('pe')).toBe('person petname');
    expect(complete('petname', '--st')).toBe('--stream --starts-with --stats');
    expect(complete('person', '--sex', '')).toBe('female male');
    expect(complete('completions', 'f')).toBe('fish');
    expect(complete('pattern', '--file', '')).toBe('');
  });

  it('describe every command for fish', () => {
    const { stdout } = namemill(['completions', 'fish']);
    for (const command of COMMANDS.keys()) expect(stdout).toContain(`-f -a ${command} -d '`);
  });
});
