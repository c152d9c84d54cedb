import { Argument, type Command } from 'commander';
import { completionScript, SHELLS, type Shell } from '../completions.js';
import { write } from '../output.js';

export function register(program: Command): void {
  program
    .command('completions')
    .description('print a script that completes commands, flags and their values in a shell')
    .addArgument(new Argument('<shell>', 'the shell').choices(SHELLS))
    .addHelpText(
      'after',
      `
Examples:
  source <(namemill completions bash)    # in ~/.bashrc
  source <(namemill completions zsh)     # in ~/.zshrc
  namemill completions fish > ~/.config/fish/completions/namemill.fish`,
    )
    .action((shell: Shell) => write(completionScript(program, shell)));
}
