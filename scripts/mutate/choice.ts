// Which tests a mutant meets, and in which order.
import { dirname } from 'node:path';
import type { Mutant } from './bundle.js';
import type { Test } from './worker.js';

/** The key changes with the text of the test's file. */
export type KeyedTest = Test & { readonly key: string };

/** Most of this code runs only where WebAssembly is missing. */
export const isInKernel = ({ file }: Mutant): boolean => /^kernel\/|-kernel\.ts$/.test(file);

/** This code fills tables that later tests only read. */
export const fillsTables = ({ file }: Mutant): boolean => /\/(monomials|heap|block|decimal)\.ts$/.test(file);

/** For the mutants of one file. */
export class Choice {
  /** The keys of tests that have killed one of them. */
  readonly killers = new Set<string | undefined>();
  /** Tests of one kind reach the same code in the file, and so are likely to kill the same mutants. */
  private readonly kinds = new Map<KeyedTest, string>();
  /** The share of a test's work that is in the file, or near it. */
  private readonly focus = new Map<KeyedTest, number>();

  /** The tests come cheapest first. */
  constructor(
    private readonly tests: readonly KeyedTest[],
    all: readonly Mutant[],
    file: string,
  ) {
    const folder = dirname(file).replace('kernel', 'arithmetic');
    const own = all.filter((mutant) => mutant.file === file);
    const near = all.filter((mutant) => dirname(mutant.file) === folder);
    for (const test of tests) {
      const [inFile, inFolder] = [own, near].map((list) => list.filter(({ id }) => test.reached.has(id)));
      this.kinds.set(test, `${test.file} ${inFile.map(({ id }) => id)}`);
      this.focus.set(test, (inFile.length + inFolder.length / 4) / test.reached.size);
    }
  }

  reaching({ id }: Mutant): KeyedTest[] {
    return this.tests.filter((test) => test.reached.has(id));
  }

  /** A mutant that acts while modules load may show in any test that runs code near it. */
  ordered(mutant: Mutant, needsLoading: boolean): KeyedTest[] {
    const tests = needsLoading
      ? this.tests.filter((test) => this.focus.get(test)! > 0)
      : this.reaching(mutant);
    const seen = new Map<string, number>();
    const rated = tests.map((test) => {
      const kind = this.kinds.get(test)!;
      const alike = seen.set(kind, (seen.get(kind) ?? 0) + 1).get(kind)!;
      const weight = needsLoading ? this.focus.get(test)! ** -2 : alike;
      return { test, price: (test.seconds + 0.002) * (this.killers.has(test.key) ? 0.1 : weight) };
    });
    return rated.sort((a, b) => a.price - b.price).map(({ test }) => test);
  }
}
