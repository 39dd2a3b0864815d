// As much of vitest's interface as the tests use, so that one test can be run at any time.
import { JestAsymmetricMatchers, JestChaiExpect, JestExtend } from '@vitest/expect';
import * as chai from 'chai';

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

type Body = (...row: unknown[]) => unknown;
export type Demand = (holds: boolean, rule: string, reason: string) => void;
type Mock = (load: () => Promise<{ demand: Demand }>) => Promise<{ demand: Demand }>;

/** What one test file declares. */
export class Suite {
  readonly tests: Body[] = [];
  readonly beforeAll: Body[] = [];
  readonly afterEach: Body[] = [];
  /** Of rejection.ts, which is the only module that can be mocked. */
  mock?: Mock;
}

function declarer(declare: (body: Body) => unknown): object {
  const bodyIn = (rest: unknown[]): Body => rest.find((x) => typeof x === 'function') as Body;
  const each =
    (rows: unknown[]) =>
    (...rest: unknown[]): void =>
      rows.forEach((row) =>
        declare(() => bodyIn(rest)(...(rows.every(Array.isArray) ? (row as []) : [row]))),
      );
  const runIf = (condition: unknown): object => declarer(condition ? declare : () => undefined);
  const skipIf = (condition: unknown): object => runIf(!condition);
  return Object.assign((...rest: unknown[]) => declare(bodyIn(rest)), { each, runIf, skipIf });
}

/** The module `vitest`, whose declarations go to the suite that is being loaded. */
export function vitestFor(loading: () => Suite): object {
  const test = declarer((body) => loading().tests.push(body));
  return {
    ...{ test, it: test, describe: declarer((body) => body()), expect: chai.expect },
    beforeAll: (body: Body) => loading().beforeAll.push(body),
    afterEach: (body: Body) => loading().afterEach.push(body),
    vi: { hoisted: (body: Body) => body(), mock: (_: string, mock: Mock) => (loading().mock = mock) },
  };
}
