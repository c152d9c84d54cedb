import { type Command, InvalidArgumentError } from 'commander';
import { tell } from '../output.js';
import { writeOutput } from '../output-file.js';
import { addWarehouseOptions, type WarehouseFlags, withWarehouse } from '../warehouse.js';

type Flags = WarehouseFlags & { readonly out: string; readonly names?: string[] };

const USUAL_NAMES = ['Mary', 'Michael', 'Jennifer', 'Emma', 'Liam'];

const EXAMPLES = `
Examples:
  namemill report -o report.html
  namemill report -o ours.html --names Ada,Grace,Alan`;

function nameList(text: string, earlier: readonly string[] = []): string[] {
  const names = text.split(',').flatMap((name) => name.trim() || []);
  if (names.length === 0) throw new InvalidArgumentError('Give names with commas between them, such as Ada,Alan.');
  return [...earlier, ...names];
}

export function register(program: Command): void {
  const command = program
    .command('report')
    .description('write one self-contained page of charts about the data (needs DuckDB)')
    .option('-o, --out <file>', 'where the page goes, or - for stdout', 'report.html')
    .option('--names <a,b>', `the given names whose trends to draw (default: ${USUAL_NAMES})`, nameList);
  addWarehouseOptions(command)
    .addHelpText('after', EXAMPLES)
    .action((flags: Flags) =>
      withWarehouse(flags, async (warehouse) => {
        const { renderReport } = await import('../../analysis/report/report.js');
        await writeOutput(flags.out, [await renderReport(warehouse, flags.names ?? USUAL_NAMES, tell)]);
        if (flags.out !== '-') tell(`Wrote ${flags.out}.`);
      }),
    );
}
