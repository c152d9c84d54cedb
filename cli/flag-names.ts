/** Turns the library's option names into the command's flags, also inside messages. */
import type { Command } from 'commander';

export function flagName(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** The library's messages say "the option maxLength" where the command's user needs `--max-length`. */
export function inFlags(message: string, command: Command | undefined): string {
  const known = new Set(command?.options.map((option) => option.long));
  return message.replace(/\bthe option (\w+)/gi, (whole, option: string) =>
    known.has(flagName(option)) ? flagName(option) : whole,
  );
}
