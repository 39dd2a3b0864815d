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
  ],
  'interval.ts': [
    ...['this.lo +', 'this.lo -', 'Math.min', '1 /', 'middle'].map((operand) => call(`«down»(${operand}`)),
    ...['this.hi +', 'this.hi -', 'Math.max', '1 /', 'middle'].map((operand) => call(`«up»(${operand}`)),
    call('«down»(lo)'),
    call('«up»(hi)'),
    call('floor« + 1n»'),
  ],
  'native-model.ts': [
    call('«up»(Math.max'),
    term('«hi - middle»'),
    term('«middle - lo»'),
    term('error += «Math.abs(coefficients[i])»'),
    call('«inflate»(error)'),
  ],
  'taylor-kernel.ts': [
    term('(«second(sum)» + rounding'),
    term('count: Int,\n): void {\n  const factors = pair(factor, «Math.abs(factor)»'),
    term('«ROUNDING» * (Math', SLACK),
    term('«Math.abs(first(product))»', SLACK),
    term('«Math.abs(first(sum))»', SLACK),
    factor('rounding) * «GROWTH»'),
    term('rounding) * GROWTH + «UNDERFLOW»', SLACK),
    term('«second(scaled)»'),
    term('«ROUNDING» * Math.abs(first(scaled))', SLACK),
    factor('(scaled))) * «GROWTH»'),
    term('(scaled))) * GROWTH + «UNDERFLOW»', SLACK),
    term('radii += «get(vector + 2 * i + 1)»'),
    call('«inflate»(radii)', 'one_inflation_suffices'),
    term('error += «Math.abs(get(vector + 2 * i))»'),
    call('«inflate»(error)'),
    term('«Math.abs(a) * get(f + length)»'),
    term('«Math.abs(b) * get(g + length)»'),
    term('«ROUNDING» * size', SLACK),
    term('size += «first(sizes)»', SLACK),
    term('size += «second(sizes)»', SLACK),
    [{ place: 'add(«abs(left)»', to: 'twice(0)' }],
    [{ place: ', «abs(right)»)', to: 'twice(0)' }],
    call('«inflate»(Math.abs(a)'),
    term('(«get(out + length)» + radius'),
    term('+ «radius» +'),
    term('«ROUNDING» * Math.abs(get(out))', SLACK),
    call('«inflate»(get(out + length)'),
    term('(«dropped» + rounding'),
    term('«ROUNDING» * terms', SLACK),
    call('ROUNDING« * terms»'),
    term('«norm * get(g + length)»'),
    term('(«excess» + get(g'),
    term('(excess + «get(g + length)»)'),
    call('«inflate»(dropped'),
    term('inflate(«sum» + get'),
    term('(sum + «get(f + length)»'),
    call('«inflate»(sum'),
    ...['below', 'above'].flatMap((side) => [
      term(`${side} = «get(f + length)»`),
      term(`${side} += «Math.abs(c)»`),
      call(`«inflate»(${side})`),
    ]),
    call('«down»(get(f)'),
    call('«up»(get(f)'),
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
  // Without a binary, the kernel runs from its source.
  const load = (id: string): string | undefined =>
    id.endsWith(file) ? text : id.endsWith('taylor-binary.ts') ? "export const BINARY = '';" : undefined;
  const plugins = [{ name: 'change', load }];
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
