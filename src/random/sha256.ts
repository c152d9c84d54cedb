/**
 * SHA-256 (FIPS 180-4) for short messages. A library spends most of such a hash on its objects and buffers, so this one
 * has a single state, and hashes one message at a time: `begin`, then `addByte` and its like, then `finish`.
 */

const INITIAL = new Int32Array([
  0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19,
]);
const ROUND_CONSTANTS = new Int32Array([
  0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5, 0xd807aa98,
  0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174, 0xe49b69c1, 0xefbe4786,
  0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da, 0x983e5152, 0xa831c66d, 0xb00327c8,
  0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967, 0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13,
  0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85, 0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819,
  0xd6990624, 0xf40e3585, 0x106aa070, 0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a,
  0x5b9cca4f, 0x682e6ff3, 0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7,
  0xc67178f2,
]);

const state = new Int32Array(8);
/** The block that is being filled, and room for the words that follow from it. */
const schedule = new Int32Array(64);
let length = 0;

function compress(): void {
  for (let i = 16; i < 64; i++) {
    const x = schedule[i - 15]!;
    const y = schedule[i - 2]!;
    const early = ((x >>> 7) | (x << 25)) ^ ((x >>> 18) | (x << 14)) ^ (x >>> 3);
    const late = ((y >>> 17) | (y << 15)) ^ ((y >>> 19) | (y << 13)) ^ (y >>> 10);
    schedule[i] = schedule[i - 16]! + early + schedule[i - 7]! + late;
  }
  let a = state[0]!;
  let b = state[1]!;
  let c = state[2]!;
  let d = state[3]!;
  let e = state[4]!;
  let f = state[5]!;
  let g = state[6]!;
  let h = state[7]!;
  for (let i = 0; i < 64; i++) {
    const ofE = ((e >>> 6) | (e << 26)) ^ ((e >>> 11) | (e << 21)) ^ ((e >>> 25) | (e << 7));
    const ofA = ((a >>> 2) | (a << 30)) ^ ((a >>> 13) | (a << 19)) ^ ((a >>> 22) | (a << 10));
    const mixed = (h + ROUND_CONSTANTS[i]! + schedule[i]! + (g ^ (e & (f ^ g))) + ofE) | 0;
    const majority = (a & b) | (c & (a | b));
    h = g;
    g = f;
    f = e;
    e = (d + mixed) | 0;
    d = c;
    c = b;
    b = a;
    a = (mixed + ofA + majority) | 0;
  }
  state[0]! += a;
  state[1]! += b;
  state[2]! += c;
  state[3]! += d;
  state[4]! += e;
  state[5]! += f;
  state[6]! += g;
  state[7]! += h;
}

export function begin(): void {
  for (let i = 0; i < 8; i++) state[i] = INITIAL[i]!;
  length = 0;
}

export function addByte(byte: number): void {
  const word = (length >> 2) & 15;
  schedule[word] = (schedule[word]! << 8) | byte;
  if ((++length & 63) === 0) compress();
}

export function addBytes(bytes: Uint8Array): void {
  for (let i = 0; i < bytes.length; i++) addByte(bytes[i]!);
}

/** As UTF-8, where half a surrogate pair is U+FFFD. */
export function addText(text: string): void {
  for (let i = 0; i < text.length; i++) {
    let point = text.codePointAt(i)!;
    if (point < 0x80) {
      addByte(point);
      continue;
    }
    if (point > 0xffff) i++;
    else if (point >> 11 === 0x1b) point = 0xfffd;
    let more = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    addByte(((0xff80 >> more) & 0xff) | (point >> (6 * more)));
    while (more-- > 0) addByte(0x80 | ((point >> (6 * more)) & 63));
  }
}

/** The digest as eight big-endian words, which the next message overwrites. */
export function finish(): Int32Array {
  const bits = 8 * length;
  addByte(0x80);
  while (length & 3) addByte(0);
  if ((length & 63) > 56) while (length & 63) addByte(0);
  for (let word = (length >> 2) & 15; word < 14; word++) schedule[word] = 0;
  schedule[14] = bits / 4294967296;
  schedule[15] = bits;
  compress();
  return state;
}

/** The digest of the parts, end to end. */
export function sha256(...parts: Uint8Array[]): Uint8Array {
  begin();
  for (const part of parts) addBytes(part);
  const words = finish();
  return Uint8Array.from({ length: 32 }, (_, i) => words[i >> 2]! >> (24 - 8 * (i & 3)));
}
