const { writeFileSync } = require('node:fs');
const { openPack, petname } = require('namemill');
const { probe } = require('./probe.cjs');

test('the probe runs', () => {
  writeFileSync('found.json', JSON.stringify(probe()));
});

test("Node's bytes are bytes, though they are of another realm", () => {
  const file = require('node:fs').readFileSync(require.resolve('namemill/dist-data/words-small.1.msgpack'));
  expect(openPack(file).name).toBe('words-small');
  expect(openPack(file.buffer.slice(file.byteOffset, file.byteOffset + file.length)).name).toBe('words-small');
  expect(petname().bytes().encode(Buffer.from('ab'))).toBe(petname().bytes().encode(Uint8Array.of(97, 98)));
});
