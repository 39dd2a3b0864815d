// The tests that `npm run mutate` runs against each mutant of src/trusted/. Those that load dist/ would see no mutant.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Without their binaries the kernels run from the source, which is what has the mutants.
  plugins: [
    {
      name: 'no binaries',
      load: (id) => (/trusted.*-binary\.ts$/.test(id) ? "export const BINARY = '';" : undefined),
    },
  ],
  test: {
    include: [
      'test/{arithmetic,certificate,check,forgeries,polynomial}/**/*.test.ts',
      'test/census/modular.test.ts',
      'test/input/{files,properties}.test.ts',
      'test/proving/open.test.ts',
    ],
    // The first is slow. The others fail on any change to a kernel, and would hide what the rest miss.
    exclude: ['test/forgeries/structural.test.ts', 'test/arithmetic/{coq,kernels}.test.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
