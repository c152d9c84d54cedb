/** A pseudonym is a keyed name, so these may never change. Between them they take each step of the derivation. */
import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { mask, person } from '../../src/index.js';
import { csv, masked } from '../cli/mask/support.js';

const salt = 'demo';
const numbered = (count) => Array.from({ length: count }, (_, i) => String(i));
const digest = (text) => createHash('sha256').update(String(text)).digest('hex').slice(0, 16);

it('keeps the pseudonyms of values', () => {
  const values = ['Ada Lovelace', 'İpek WEISS', '山田太郎'];
  expect(
    [{}, { culture: 'de', field: 'email' }, { field: 'surname' }].map((options) => mask(values, { ...options, salt })),
  ).toMatchInlineSnapshot(`
    [
      [
        "Marlene Arreola",
        "Breonna Gonzalez",
        "Chloe Snyder",
      ],
      [
        "marina.panzig@example.net",
        "svea.baarck@example.net",
        "luzie.griese@example.net",
      ],
      [
        "Mazza",
        "Nichols",
        "Flowers",
      ],
    ]
  `);
});

it('keeps who gives way to whom', () => {
  const few = { layout: '{given}', startsWith: 'Jo' };
  const all = [...person(few).all()];
  const three = { ...few, exclude: all.slice(3) };
  expect({
    contended: digest(mask(numbered(3000), { salt, field: 'given' })),
    full: digest(mask(all, { ...few, salt })),
    swapped: digest(numbered(8).map((salt) => mask(all.slice(0, 3), { ...three, salt }))),
  }).toMatchInlineSnapshot(`
    {
      "contended": "eff4fd5ca7b2636a",
      "full": "e51f08ee2acf806d",
      "swapped": "2e12129507736473",
    }
  `);
});

it('keeps the people of ids', async () => {
  const rows = numbered(2000).map((id) => [id % 100 === 0 ? '' : id, `John ${id}`, 'x', ['F', 'M', ''][id % 3]]);
  const flags = '--column first=given --column mail=email --by id --sex-column sex --starts-with J --salt demo';
  const { stdout, lines } = await masked(csv('id,first,mail,sex', rows), flags);
  expect([...lines.slice(1, 4), digest(stdout)]).toMatchInlineSnapshot(`
    [
      ",Jessica,jessica_martin@example.net,F",
      "1,Jacob,j.montgomery9@example.com,M",
      "2,James,james-betts@example.org,",
      "bd79e5c8ca32fed4",
    ]
  `);
});
