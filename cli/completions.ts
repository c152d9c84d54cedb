/** Shell completions, written from the commands' own definitions so that they cannot fall behind. */
import type { Command, Option } from 'commander';
import { suggestions } from './suggestions.js';

export const SHELLS = ['bash', 'zsh', 'fish'] as const;

export type Shell = (typeof SHELLS)[number];

function flagsOf({ short, long }: Option): string[] {
  return [short, long].filter((flag) => flag !== undefined);
}

/** What to offer after a flag, or else as a command's argument. */
type Values = (command: Command, option?: Option) => string;

function bash(commands: readonly Command[], valuesOf: Values): string {
  const cases = commands.flatMap((command) => {
    const after = (option: Option): string =>
      flagsOf(option)
        .map((flag) => `'${command.name()} ${flag}'`)
        .join('|');
    const values = command.options
      .filter((option) => option.required)
      .map((option) => `    ${after(option)}) words='${valuesOf(command, option)}' ;;`);
    const flags = [...command.options.flatMap(flagsOf), '--help'].join(' ');
    return [
      ...values,
      `    '${command.name()} '*) [[ $current == -* ]] && words='${flags}' || words='${valuesOf(command)}' ;;`,
    ];
  });
  return `_namemill() {
  local current=\${COMP_WORDS[COMP_CWORD]} words='${commands.map((command) => command.name()).join(' ')} --help --version'
  local before=\${COMP_WORDS[COMP_CWORD-1]} prefix=
  [[ $before == '=' ]] && before=\${COMP_WORDS[COMP_CWORD-2]}
  [[ $current == '=' ]] && current=
  [[ $current == --*=* ]] && before=\${current%%=*} prefix=\${current%%=*}= current=\${current#*=}
  [[ $COMP_CWORD -gt 1 ]] && case "\${COMP_WORDS[1]} $before" in
${cases.join('\n')}
  esac
  COMPREPLY=($(compgen -P "$prefix" -W "$words" -- "$current"))
}
complete -o default -F _namemill namemill
`;
}

function fish(commands: readonly Command[], valuesOf: Values): string {
  const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
  const lines = commands.flatMap((command) => {
    const within = `-n '__fish_seen_subcommand_from ${command.name()}'`;
    const offering = (values: string, help: string): string =>
      values && `${/\bfile\b/.test(help) ? '' : ' -f'} -a ${quoted(values)}`;
    const operands = offering(valuesOf(command), command.registeredArguments[0]?.description ?? '');
    const options = command.options.map((option) => {
      const { short, long, required, description } = option;
      const value = required ? ` -r${offering(valuesOf(command, option), description)}` : '';
      return `${within}${short ? ` -s ${short.slice(1)}` : ''}${long ? ` -l ${long.slice(2)}` : ''}${value} -d ${quoted(description)}`;
    });
    return [
      `-n __fish_use_subcommand -f -a ${command.name()} -d ${quoted(command.description())}`,
      ...(operands ? [within + operands] : []),
      ...options,
    ];
  });
  return lines.map((line) => `complete -c namemill ${line}\n`).join('');
}

export function completionScript({ commands }: Command, shell: Shell): string {
  const suggested = suggestions();
  const valuesOf: Values = (command, option) => {
    const choices = (option ?? command.registeredArguments[0])?.argChoices;
    return (choices ?? suggested.get([command.name(), option?.long ?? ''].join(' ').trim()) ?? []).join(' ');
  };
  if (shell === 'fish') return fish(commands, valuesOf);
  return `${shell === 'zsh' ? '(( $+functions[compdef] )) || { autoload -U compinit && compinit; }\nautoload -U +X bashcompinit && bashcompinit\n' : ''}${bash(commands, valuesOf)}`;
}
