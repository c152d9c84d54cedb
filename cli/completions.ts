/** Shell completions, written from the commands' own definitions so that they cannot fall behind. */
import type { Command, Option } from 'commander';

export const SHELLS = ['bash', 'zsh', 'fish'] as const;

export type Shell = (typeof SHELLS)[number];

function flagsOf({ short, long }: Option): string[] {
  return [short, long].filter((flag) => flag !== undefined);
}

function firstArgumentChoices(command: Command): readonly string[] {
  return command.registeredArguments[0]?.argChoices ?? [];
}

function bash(commands: readonly Command[]): string {
  const cases = commands.flatMap((command) => {
    const after = (option: Option): string =>
      flagsOf(option)
        .map((flag) => `'${command.name()} ${flag}'`)
        .join('|');
    const values = command.options
      .filter((option) => option.required)
      .map((option) => `    ${after(option)}) words='${option.argChoices?.join(' ') ?? ''}' ;;`);
    const flags = [...command.options.flatMap(flagsOf), '--help'].join(' ');
    return [
      ...values,
      `    '${command.name()} '*) [[ $current == -* ]] && words='${flags}' || words='${firstArgumentChoices(command).join(' ')}' ;;`,
    ];
  });
  return `_namemill() {
  local current=\${COMP_WORDS[COMP_CWORD]} words='${commands.map((command) => command.name()).join(' ')} --help --version'
  [[ $COMP_CWORD -gt 1 ]] && case "\${COMP_WORDS[1]} \${COMP_WORDS[COMP_CWORD-1]}" in
${cases.join('\n')}
  esac
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _namemill namemill
`;
}

function fish(commands: readonly Command[]): string {
  const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
  const lines = commands.flatMap((command) => {
    const within = `-n '__fish_seen_subcommand_from ${command.name()}'`;
    const choices = firstArgumentChoices(command);
    const options = command.options.map(({ short, long, required, argChoices, description }) => {
      const value = argChoices ? ` -x -a ${quoted(argChoices.join(' '))}` : required ? ' -r' : '';
      return `${within}${short ? ` -s ${short.slice(1)}` : ''}${long ? ` -l ${long.slice(2)}` : ''}${value} -d ${quoted(description)}`;
    });
    return [
      `-n __fish_use_subcommand -f -a ${command.name()} -d ${quoted(command.description())}`,
      ...(choices.length > 0 ? [`${within} -f -a ${quoted(choices.join(' '))}`] : []),
      ...options,
    ];
  });
  return lines.map((line) => `complete -c namemill ${line}\n`).join('');
}

export function completionScript({ commands }: Command, shell: Shell): string {
  if (shell === 'fish') return fish(commands);
  return `${shell === 'zsh' ? 'autoload -U +X bashcompinit && bashcompinit\n' : ''}${bash(commands)}`;
}
