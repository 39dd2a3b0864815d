// Halves or deletes each error term of the native kernels in turn, in memory. Each change must either break an
// enclosure in test/arithmetic/error-terms.test.ts, or be harmless by a theorem in proofs/coq/ and break the tie to Coq.
import { readFileSync } from 'node:fs';
import { startVitest } from 'vitest/node';

/** In `place`, which occurs once in the file, the text between « and » becomes `to`. */
interface Change {
  readonly place: string;
  readonly to: string;
  readonly harmlessBy?: string;
}

const SLACK = 'halved_adequate';
const term = (place: string, harmlessBy?: string): Change[] => [
  { place, to: '0' },
  { place, to: '($&) / 2', harmlessBy },
];
const factor = (place: string): Change[] => [
  { place, to: '1' },
  { place, to: '(1 + ($& - 1) / 2)', harmlessBy: SLACK },
];
/** Drops a call that only widens. Its terms are halved where it is defined. */
const call = (place: string, harmlessBy?: string): Change[] => [{ place, to: '', harmlessBy }];

const CHANGES: Record<string, Change[][]> = {
  'rounding.ts': [
    term('«Math.abs(x) * Number.EPSILON»'),
    term('«Number.MIN_VALUE»'),
    factor('x * «INFLATION»'),
    term('+ «UNDERFLOW»', SLACK),
    call('«down»(Number(floor))'),
    call('«up»(Number(fits'),
    call('floor« + 1n»'),
  ],
  'interval.ts': [
    ...['this.lo +', 'this.lo -', 'Math.min', '1 /', 'middle'].map((operand) => call(`«down»(${operand}`)),
    ...['this.hi +', 'this.hi -', 'Math.max', '1 /', 'middle'].map((operand) => call(`«up»(${operand}`)),
  ],
  'native-vector.ts': [
    term('(«data[t + 1]» + size'),
    term('«size * from[s + 1]»'),
    term('«ROUNDING» * (Math', SLACK),
    term('«Math.abs(product)»', SLACK),
    term('«Math.abs(sum)»', SLACK),
    factor('rounding) * «GROWTH»'),
    term('rounding) * GROWTH + «UNDERFLOW»', SLACK),
    term('«size * data[t + 1]»'),
    term('«ROUNDING» * Math.abs(data[t])', SLACK),
    factor('(data[t])) * «GROWTH»'),
    term('(data[t])) * GROWTH + «UNDERFLOW»', SLACK),
    term('radii += «data[at + 2 * i + 1]»'),
    call('«inflate»(radii)', 'one_inflation_suffices'),
  ],
  'native-model.ts': [
    call('«up»(Math.max'),
    term('«hi - middle»'),
    term('«middle - lo»'),
    term('error += «Math.abs(values[from + stride * i])»'),
    call('«inflate»(error)'),
    term('«Math.abs(a) * this.error»'),
    term('«Math.abs(b) * other.error»'),
    term('«ROUNDING» * size', SLACK),
    term('«Math.abs(left)»', SLACK),
    term('«Math.abs(right)»', SLACK),
    call('«inflate»(Math.abs(a)'),
    term('(«result.error» + radius'),
    term('+ «radius» +'),
    term('«ROUNDING» * Math.abs(result', SLACK),
    call('«inflate»(result.error'),
    term('(«dropped» + rounding'),
    term('«ROUNDING» * terms', SLACK),
    call('ROUNDING« * terms»'),
    term('«norm * other.error»'),
    term('(«excess» + other.error)'),
    term('(excess + «other.error»)'),
    call('«inflate»(dropped'),
    term('«this.norm(this.monomials.size(degree), this.length)»'),
    term('this.length) + «this.error»'),
    call('«inflate»(this.norm'),
    ...['below', 'above'].flatMap((side) => [
      term(`${side} = «this.error»`),
      term(`${side} += «Math.abs(c)»`),
      call(`«inflate»(${side})`),
    ]),
    call('«down»(data[at]'),
    call('«up»(data[at]'),
  ],
};

function changed(source: string, { place, to }: Change): string {
  const [before, target, after] = place.split(/[«»]/);
  const parts = source.split(before + target + after);
  if (parts.length !== 2) throw new Error(`expected ${place} once, found it ${parts.length - 1} times`);
  return parts.join(before + target.replace(/.+/, to) + after);
}

/** Whether an assertion of the test file fails when the source file has this text. */
async function fails(test: string, file: string, text: string): Promise<boolean> {
  const plugins = [{ name: 'change', load: (id: string) => (id.endsWith(file) ? text : undefined) }];
  const options = { watch: false, reporters: [{}], pool: 'threads' };
  const vitest = await startVitest('test', [`test/arithmetic/${test}.test.ts`], options, { plugins });
  const results = vitest.state.getTestModules().flatMap((module) => [...module.children.allTests()]);
  await vitest.close();
  if (results.length === 0) throw new Error(`${test} did not run with the changed ${file}`);
  return results.some((result) => result.result().state === 'failed');
}

const tally = { caught: 0, harmless: 0, FAILED: 0 };
for (const [name, changes] of Object.entries(CHANGES)) {
  const file = `src/trusted/arithmetic/${name}`;
  const source = readFileSync(file, 'utf8');
  for (const test of ['error-terms', 'coq'])
    if (await fails(test, file, source)) throw new Error(`${test} fails with no change`);
  for (const change of changes.flat()) {
    const text = changed(source, change);
    const caught = await fails('error-terms', file, text);
    const asExpected = change.harmlessBy ? !caught && (await fails('coq', file, text)) : caught;
    const outcome = !asExpected ? 'FAILED' : caught ? 'caught' : 'harmless';
    tally[outcome]++;
    console.log(
      `${outcome}  ${name}: ${change.place} → ${change.to || 'nothing'}  ${change.harmlessBy ?? ''}`,
    );
  }
}
console.log(tally);
process.exit(tally.FAILED ? 1 : 0);
