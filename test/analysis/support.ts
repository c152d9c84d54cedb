import { afterAll, beforeAll } from 'vitest';
import { openWarehouse } from '../../pipeline/warehouse/open.js';

/** A warehouse that is open for a test file. Integers come back as numbers. */
export function opened(options) {
  const handle = {
    async rows(sql) {
      const plain = (value) => (typeof value === 'bigint' ? Number(value) : value);
      const rows = await handle.warehouse.rows(sql);
      return rows.map((row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, plain(value)])));
    },
    column: async (sql) => (await handle.rows(sql)).map((row) => Object.values(row)[0]),
  };
  beforeAll(async () => {
    handle.warehouse = await openWarehouse(options);
  });
  afterAll(() => handle.warehouse?.close());
  return handle;
}
