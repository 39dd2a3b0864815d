// The tests that `npm run mutate` runs against each mutant of src/trusted/. Those that load dist/ would see no mutant.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: [
      'test/{arithmetic,certificate,check,forgeries,polynomial}/**/*.test.ts',
      'test/census/modular.test.ts',
      'test/input/{files,properties}.test.ts',
      'test/proving/open.test.ts',
    ],
    // The first is slow. The second fails on any change to a kernel, and would hide what the others miss.
    exclude: ['test/forgeries/structural.test.ts', 'test/arithmetic/coq.test.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
