import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../cli/commands/index.js';
import { BIN, namemill, scratch } from '../support/cli.js';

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
    expect(complete('person', '--culture', 'pt')).toBe('pt-BR pt-PT');
    expect(complete('invent', '--culture', '=', 'dw')).toBe('dwarf');
    expect(complete('petname', '--lists', '')).toBe('small medium large');
    expect(complete('words', 'noun.an')).toBe('noun.animals');
  });

  const has = (shell) => spawnSync(shell, ['-c', 'true']).status === 0;

  it.skipIf(!has('fish'))('offer cultures and tiers in fish, and files where a list can be one', () => {
    const cwd = scratch({ 'spare.txt': '' });
    const offered = (line) => {
      const input = `${namemill(['completions', 'fish']).stdout}\nfunction namemill; end; complete -C 'namemill ${line}'`;
      return spawnSync('fish', ['--no-config', '-c', input], { cwd, encoding: 'utf8' }).stdout.match(/^[^\t\n]+/gm);
    };
    expect(offered('person --culture pt')).toEqual(['pt-BR', 'pt-PT']);
    expect(offered('petname --lists s')).toEqual(['small']);
    expect(offered('encode dense --words sp').sort()).toEqual(['spare.txt', 'spoken']);
  });

  it.skipIf(!has('zsh'))('complete a culture at the prompt of zsh', () => {
    const cwd = scratch({ completions: namemill(['completions', 'zsh']).stdout });
    const input = `zmodload zsh/zpty; zpty shell zsh -f -i
      zpty -w shell 'autoload -U compinit; compinit -uD; source ./completions; namemill() { echo "got:$3"; exit }'
      zpty -w shell $'namemill invent --culture dw\\t'
      zpty -r shell`;
    expect(spawnSync('zsh', ['-f'], { cwd, input, encoding: 'utf8', timeout: 30_000 }).stdout).toContain('got:dwarf');
  });

  it('describe every command for fish', () => {
    const { stdout } = namemill(['completions', 'fish']);
    for (const command of COMMANDS.keys()) expect(stdout).toContain(`-f -a ${command} -d '`);
  });
});
