import { quote } from '../errors.js';
import { SEXES } from '../namers/people/us-names.js';
import { lineOfText, usage } from '../validate.js';
import { choice, type Option } from './declare.js';
import { PERSON } from './person.js';

const HOST = /^(?=.{1,253}$)([a-z\d]([a-z\d-]{0,61}[a-z\d])?(\.(?!$)|$))+$/;

const host: Option<string> = {
  shape: 'text',
  check(name, value) {
    const domain = lineOfText(name, value).toLowerCase().replace(/^@/, '');
    if (HOST.test(domain)) return domain;
    throw usage(`The option ${name} must be a host name in ASCII, such as acme.test, not ${quote(value)}.`);
  },
};

/** What `person` takes beyond that of `namemill/lite`. */
export const IDENTITY = {
  /** By default, female or male. `neutral` gives the names that both sexes bear. */
  sex: choice([...SEXES, 'neutral']),
  /**
   * That of the field `email`. By default example.com, example.net or example.org, which reach nobody.
   * @flag --domain <host>
   */
  domain: host,
};

export const WHOLE_PERSON = { ...PERSON, ...IDENTITY };
