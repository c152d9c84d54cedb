/** Where a pack is imported from. */
export function moduleOf(name: string, edition: number): string {
  return edition === 1 ? name : `${name}.${edition}`;
}

export function variableOf(name: string): string {
  return name.replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase());
}

export function importLine(name: string, edition = 1): string {
  const module = moduleOf(name, edition);
  return `import ${variableOf(module)} from 'namemill/packs/${module}';`;
}
