/** A function from a user's file to its text, in whatever encoding it was saved. The decoder loads on demand. */
export async function textDecoder(encoding?: string): Promise<(bytes: Uint8Array, path: string) => string> {
  const { decodeText } = await import('../pipeline/lists/decode.js');
  return (bytes, path) => decodeText(bytes, encoding, path).text;
}

/** The text of a file, or of stdin for `-`. */
export async function readText(path: string, encoding?: string): Promise<string> {
  const { readSource } = await import('../pipeline/lists/source.js');
  const { bytes, label } = await readSource(path);
  return (await textDecoder(encoding))(bytes, label);
}
