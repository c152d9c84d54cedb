import { person } from 'namemill';
import { pgp } from 'namemill/codecs';
import { petname } from 'namemill/core';
import * as lite from 'namemill/lite';

import words = require('namemill/packs/words-small');

console.log(petname({ packs: [words], lists: 'small', seed: 1 }).next());
console.log(person({ seed: 1 }).next());
if (pgp().encode(new Uint8Array(1)) !== 'aardvark' || !lite.petname) throw new Error('a subpath did not load');
