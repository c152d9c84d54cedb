/** The entry of the command's bundles. */
import { platform } from '../src/random/seed.js';
import { fillFromKernel } from './entropy.js';
import { run } from './run.js';

platform.fill = fillFromKernel;

run(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
