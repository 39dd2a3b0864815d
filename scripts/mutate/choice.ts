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
  /** What each test reaches of the file. Tests that agree in this are likely to kill the same mutants. */
  private readonly footprints = new Map<KeyedTest, number[]>();

  /** The tests come cheapest first. */
  constructor(
    private readonly tests: readonly KeyedTest[],
    all: readonly Mutant[],
    file: string,
  ) {
    const own = all.filter((mutant) => mutant.file === file);
    const callers = file.startsWith('modular/') ? /^modular\/(block|reduction)/ : /^arithmetic\/native-/;
    const isRun = tests.some((test) => own.some(({ id }) => test.reached.has(id)));
    const near = isInKernel(own[0])
      ? all.filter((mutant) => callers.test(mutant.file))
      : all.filter((mutant) => (isRun ? mutant.file === file : dirname(mutant.file) === dirname(file)));
    const ids = near.map(({ id }) => id);
    for (const test of tests)
      this.footprints.set(
        test,
        ids.filter((id) => test.reached.has(id)),
      );
  }

  reaching({ id }: Mutant): KeyedTest[] {
    return this.tests.filter((test) => test.reached.has(id));
  }

  /** A mutant that acts while modules load may show in any test that runs code near it. */
  ordered(mutant: Mutant, needsLoading: boolean): KeyedTest[] {
    const nearby = this.tests.filter((test) => this.footprints.get(test)!.length > 0);
    const seen = new Map<string, number>();
    const rated = (needsLoading ? nearby : this.reaching(mutant)).map((test) => {
      const footprint = this.footprints.get(test)!;
      const kind = `${test.file} ${footprint}`;
      const alike = seen.set(kind, (seen.get(kind) ?? 0) + 1).get(kind)!;
      // Loading a file is dear, so then those tests go first that do little else than run this code.
      const weight = needsLoading ? (test.reached.size / footprint.length) ** 2 : alike;
      return { test, price: (test.seconds + 0.002) * (this.killers.has(test.key) ? 0.1 : weight) };
    });
    return rated.sort((a, b) => a.price - b.price).map(({ test }) => test);
  }
}
