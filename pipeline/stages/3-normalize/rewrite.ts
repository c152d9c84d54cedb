/** Rules that respell a name: `Name` is a whole name, `-ski` an ending, `Mac -` a beginning, `-x-` a part anywhere. */
export type RewriteRules = Readonly<Record<string, string>>;

function bare(pattern: string): string {
  return pattern.replace(/^-|-$/g, '');
}

function isPart(pattern: string): boolean {
  return /^-.+-$/.test(pattern);
}

/** Parts are replaced first. Then a whole name wins, or else the longest ending or beginning that fits. */
export function rewriter(rules: RewriteRules): (name: string) => string {
  const whole = new Map(Object.entries(rules));
  const parts = [...whole].filter(([from]) => isPart(from));
  const affixes = [...whole].filter(([from]) => !isPart(from)).sort(([a], [b]) => b.length - a.length);
  return (written) => {
    const name = parts.reduce((text, [from, to]) => text.split(bare(from)).join(bare(to)), written);
    if (whole.has(name)) return whole.get(name)!;
    for (const [from, to] of affixes) {
      const affix = bare(from);
      if (from.startsWith('-') && name.endsWith(affix)) return name.slice(0, name.length - affix.length) + bare(to);
      if (from.endsWith('-') && affix !== '' && name.startsWith(affix)) return bare(to) + name.slice(affix.length);
    }
    return name;
  };
}
