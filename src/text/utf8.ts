/** UTF-8, also where there is no TextEncoder or TextDecoder, as in jsdom. URI escapes are UTF-8 on every platform. */

export function toUtf8(text: string): Uint8Array {
  if (typeof TextEncoder === 'function') return new TextEncoder().encode(text);
  const bytes = encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')).match(/%..|./g) ?? [];
  return Uint8Array.from(bytes, (byte) => (byte.length > 1 ? Number.parseInt(byte.slice(1), 16) : byte.charCodeAt(0)));
}

function escaped(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => `%${(256 + byte).toString(16).slice(1)}`).join('');
}

/** Gives nothing for bytes that are not UTF-8. A byte-order mark stays in the text. */
export function fromUtf8(bytes: Uint8Array): string | undefined {
  const decoder = typeof TextDecoder === 'function' && new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    return decoder ? decoder.decode(bytes) : decodeURIComponent(escaped(bytes));
  } catch (error) {
    if ((error as Error).name === (decoder ? 'TypeError' : 'URIError')) return undefined;
    throw error;
  }
}
