// The pages router does not bundle packages: it traces their files, and copies those.
import { probe } from '../../probe.js';

export default function handler(_, response) {
  response.json(probe());
}
