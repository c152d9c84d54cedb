/** `1 row`, `1,204 rows`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? noun : plural}`;
}

export function kilobytes(bytes: number): string {
  return `${Math.ceil(bytes / 1000).toLocaleString('en-US')} kB`;
}

/** The first few of what may be very many faults. */
export function someOf(items: readonly string[], limit = 40): string {
  const more = items.length > limit ? `, and ${items.length - limit} more` : '';
  return `${items.slice(0, limit).join(', ')}${more}`;
}
