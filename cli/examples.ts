/** The end of a command's help page. */
export function examples(lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  namemill ${line}`).join('\n')}`;
}
