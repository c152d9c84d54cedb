import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../cli/commands/index.js';
import { BIN, scratch } from '../support/cli.js';
import { invoke } from '../support/invoke.js';

describe('help', () => {
  it.each([...COMMANDS.keys()])('for %s has examples', async (command) => {
    expect(await invoke([command, '--help'])).toMatchObject({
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

  it('suggests the command that was meant', async () => {
    expect(await invoke(['petnam'])).toMatchObject({ status: 2, stderr: expect.stringContaining('petname') });
  });
});

describe('completions', () => {
  const complete = async (...words) => {
    const script = `${(await invoke(['completions', 'bash'])).stdout}
      COMP_WORDS=(namemill "$@"); COMP_CWORD=$#; _namemill; echo "\${COMPREPLY[@]}"`;
    return spawnSync('bash', ['-c', script, 'bash', ...words], { encoding: 'utf8' }).stdout.trim();
  };

  it('offer commands, flags and their values in bash', async () => {
    expect(await complete('pe')).toBe('person petname');
    expect(await complete('petname', '--st')).toBe('--stream --starts-with --stats');
    expect(await complete('person', '--sex', '')).toBe('female male neutral');
    expect(await complete('completions', 'f')).toBe('fish');
    expect(await complete('pattern', '--file', '')).toBe('');
    expect(await complete('person', '--culture', 'pt')).toBe('pt-BR pt-PT');
    expect(await complete('invent', '--culture', '=', 'dw')).toBe('dwarf');
    expect(await complete('petname', '--lists', '')).toBe('small medium large');
    expect(await complete('words', 'noun.an')).toBe('noun.animals');
  });

  const has = (shell) => spawnSync(shell, ['-c', 'true']).status === 0;

  it.skipIf(!has('fish'))('offer cultures and tiers in fish, and files where a list can be one', async () => {
    const cwd = scratch({ 'spare.txt': '' });
    const offered = async (line) => {
      const input = `${(await invoke(['completions', 'fish'])).stdout}\nfunction namemill; end; complete -C 'namemill ${line}'`;
      return spawnSync('fish', ['--no-config', '-c', input], { cwd, encoding: 'utf8' }).stdout.match(/^[^\t\n]+/gm);
    };
    expect(await offered('person --culture pt')).toEqual(['pt-BR', 'pt-PT']);
    expect(await offered('petname --lists s')).toEqual(['small']);
    expect((await offered('encode dense --words sp')).sort()).toEqual(['spare.txt', 'spoken']);
  });

  it.skipIf(!has('zsh'))('complete a culture at the prompt of zsh', async () => {
    const cwd = scratch({ completions: (await invoke(['completions', 'zsh'])).stdout });
    const input = `zmodload zsh/zpty; zpty shell zsh -f -i
      zpty -w shell 'autoload -U compinit; compinit -uD; source ./completions; namemill() { echo "got:$3"; exit }'
      zpty -w shell $'namemill invent --culture dw\\t'
      zpty -r shell`;
    expect(spawnSync('zsh', ['-f'], { cwd, input, encoding: 'utf8', timeout: 30_000 }).stdout).toContain('got:dwarf');
  });

  it('describe every command for fish', async () => {
    const { stdout } = await invoke(['completions', 'fish']);
    for (const command of COMMANDS.keys()) expect(stdout).toContain(`-f -a ${command} -d '`);
  });
});
