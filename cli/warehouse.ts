/** What `sql` and `report` share: the flags that choose the warehouse, and opening it. */
import { type Command, Option } from 'commander';
import type { Warehouse, WarehouseOptions } from '../pipeline/warehouse/open.js';
import { NamemillError } from '../src/errors.js';
import { tell } from './output.js';
import { isSameFile } from './output-file.js';

export interface WarehouseFlags {
  readonly work?: string;
  readonly fromPacks?: boolean;
  readonly out?: string;
}

export function addWarehouseOptions(command: Command): Command {
  return command
    .option('--work <dir>', 'the folder that holds namemill.duckdb (default: build, or else the shipped packs)')
    .addOption(new Option('--from-packs', 'use the shipped packs even if a warehouse was built').conflicts('work'));
}

export async function withWarehouse(
  flags: WarehouseFlags & Pick<WarehouseOptions, 'isStdinSpent'>,
  use: (warehouse: Warehouse) => Promise<void>,
): Promise<void> {
  const { openWarehouse } = await import('../pipeline/warehouse/open.js');
  const { work, fromPacks, isStdinSpent } = flags;
  const warehouse = await openWarehouse({ work, fromPacks, isStdinSpent, warn: tell });
  try {
    if (flags.work !== undefined && !warehouse.file) {
      throw new NamemillError('build', `There is no namemill.duckdb in ${flags.work}. Check --work, or build there.`);
    }
    if (flags.out && warehouse.file && isSameFile(flags.out, warehouse.file)) {
      throw new NamemillError('usage', `${flags.out} is the warehouse itself. Give -o another file.`);
    }
    await use(warehouse);
  } finally {
    await warehouse.stop();
    warehouse.close();
  }
}
