jest.mock('fs');
jest.mock('node:fs');

test('a mock of fs does not hide the data', () => {
  const packs = [require('namemill/packs/culture-pl')];
  expect(require('namemill').person({ culture: 'pl', packs, seed: 'readme' }).next()).toBe('Laura Golec');
  expect(require('namemill').petname().for('feature/login')).toMatch(/^[a-z]+-[a-z]+$/);
});
