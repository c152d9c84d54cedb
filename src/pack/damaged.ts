/** Apart from envelope.ts, which a bundle that opens no file has no use for. */
import { NamemillError } from '../errors.js';

export function damaged(label: string, cause: string): NamemillError {
  return new NamemillError('damaged-pack', `${label} is damaged: ${cause}. Download or build it again.`);
}
