import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/set-up.ts',
    tags: [{ name: 'slow', description: 'A sweep that `make test` leaves to `make test-slow`.' }],
    // Threads cannot change their working folder.
    pool: 'forks',
    // A worker keeps its modules and opened packs from file to file, so tests must undo what they stub.
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
