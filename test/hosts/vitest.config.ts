import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    dir: import.meta.dirname,
    include: ['*.hosts.ts'],
    globalSetup: [`${import.meta.dirname}/set-up.ts`],
    maxWorkers: '100%',
    testTimeout: 600_000,
  },
});
