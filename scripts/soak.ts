// Seeded random problems with planted near-degeneracies. Each is counted by cover, by census and as a transformed
// copy, and its certificates are altered. No two claims about one set may contradict each other or a known answer.
import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { count, verify } from '../dist/node.js';
import type { CountResult, Result } from '../src/index.js';
import { Draw } from './soak/draw.js';
import { forgeries } from './soak/forge.js';
import { KINDS } from './soak/kinds.js';
import { type Drawn, copyOf, textOf } from './soak/problem.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    first: { type: 'string', default: '0' },
    altered: { type: 'string', default: '10' },
    timeout: { type: 'string', default: '10' },
    kind: { type: 'string', multiple: true, default: Object.keys(KINDS) },
  },
});
const numbers = [positionals[0], values.seed, values.first, values.altered, values.timeout].map(Number);
const [problems, seed, first, altered, timeout] = numbers;
if (!numbers.every((x) => Number.isInteger(x) && x >= 0) || !values.kind.every((kind) => kind in KINDS)) {
  console.error(
    'usage: npm run soak -- COUNT [--seed N] [--first N] [--altered N] [--timeout SECONDS] [--kind KIND]',
  );
  console.error(`kinds: ${Object.keys(KINDS).join(', ')}`);
  process.exit(2);
}

const SIGNS = [1, -1, 0];
const FOLDER = 'reports/soak';
const tallies: Record<string, Record<string, number>> = {};
let faults = 0;

function tally(table: string, key: string): void {
  (tallies[table] ??= {})[key] = (tallies[table][key] ?? 0) + 1;
}

/** What one source says about a set. */
interface Claim {
  readonly source: string;
  readonly lower: number;
  readonly upper: number;
  readonly euler: number | null;
  readonly certificate?: string;
}

const claimOf = (
  source: string,
  { components, euler, bounds }: Partial<Result>,
  certificate?: string,
): Claim => ({
  source,
  lower: components ?? bounds?.lower ?? 0,
  upper: components ?? bounds?.upper ?? Infinity,
  euler: euler ?? null,
  certificate,
});

const contradict = (a: Claim, b: Claim): boolean =>
  a.lower > b.upper || b.lower > a.upper || (a.euler !== null && b.euler !== null && a.euler !== b.euler);

/** One problem, and all that has been claimed about it. */
class Trial {
  readonly results: CountResult[] = [];
  private readonly claims: Claim[];

  constructor(
    readonly index: number,
    readonly kind: string,
    readonly problem: Drawn,
  ) {
    this.claims = (problem.truths ?? []).map((truth) => claimOf('the known answer', truth));
  }

  fault(message: string, certificate?: string): void {
    console.log(
      `FAULT ${++faults} in problem ${this.index} (${this.kind}): ${message}\n  ${textOf(this.problem)}`,
    );
    if (!certificate) return;
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(`${FOLDER}/fault-${faults}.cert.json`, certificate);
  }

  add(claim: Claim): void {
    const other = this.claims.find((earlier) => contradict(earlier, claim));
    const words = ({ source, lower, upper, euler }: Claim): string =>
      `${source}: ${lower} to ${upper}, χ = ${euler}`;
    if (other) this.fault(`${words(claim)}, but ${words(other)}`, claim.certificate);
    else this.claims.push(claim);
  }

  async count(way: string, problem: Drawn, proof?: 'cover' | 'census'): Promise<void> {
    const source = problem === this.problem ? way : `${way} (${textOf(problem)})`;
    try {
      const result = await count(textOf(problem), { proof, timeout, threads: 1, seed: this.index });
      for (const table of ['runs', `runs by ${way}`, `runs of the kind ${this.kind}`])
        tally(table, result.status);
      if (result.rejection) return this.fault(`${source}: ${result.rejection.reason}`, result.certificate);
      if (result.status === 'partial') {
        tally('causes of partial runs', result.gaps[0].reason);
        console.log(
          `partial: problem ${this.index} (${this.kind}), ${way}: ${result.gaps[0].reason}\n  ${textOf(problem)}`,
        );
      }
      this.add(claimOf(source, result, result.certificate));
      if (problem === this.problem) this.results.push(result);
    } catch (error) {
      this.fault(`${source}: ${error}`);
    }
  }

  /** One of its certificates, by turns from the cover and the census. */
  certificate(): string | undefined {
    const certified = this.results.filter(({ status }) => status === 'certified');
    return (certified[this.index % certified.length] ?? this.results[0])?.certificate;
  }

  async alter(twins: Trial[]): Promise<void> {
    const [own, ...others] = [this, ...twins].map((trial) => trial.certificate());
    if (!own) return;
    const donors = others.flatMap((text) => (text ? [JSON.parse(text)] : []));
    let text: string | undefined;
    try {
      for (text of forgeries(JSON.parse(own), donors, altered, seed + this.index)) {
        const result = await verify(text, { timeout, threads: 1 });
        tally(
          'altered certificates',
          result.rejection ? `rejected by ${result.rejection.rule}` : result.status,
        );
        this.add(claimOf('an altered certificate', result, text));
      }
    } catch (error) {
      this.fault(`an altered certificate: ${(error as Error).stack}`, text);
    }
  }
}

async function runTrial(index: number): Promise<Trial> {
  const group = Math.floor(index / SIGNS.length);
  const [draw, kind] = [new Draw(seed * 1_000_003 + group), values.kind[group % values.kind.length]];
  const sign = SIGNS[index % SIGNS.length];
  const trial = new Trial(
    index,
    kind,
    KINDS[kind](draw, { sign, text: `(${sign}/10^${draw.integer(1, 6)})` }),
  );
  await trial.count('cover', trial.problem, 'cover');
  await trial.count('census', trial.problem, 'census');
  const [how, copy] = copyOf(trial.problem, new Draw(seed * 1_000_003 - index));
  await trial.count(`a ${how} copy`, copy);
  tally(
    'problems',
    trial.results.some(({ status }) => status === 'certified') ? 'certified' : 'not certified',
  );
  return trial;
}

let twins: Trial[] = [];
for (let index = first; index < first + problems; index++) {
  twins.push(await runTrial(index));
  if ((index + 1) % SIGNS.length > 0 && index + 1 < first + problems) continue;
  for (const trial of twins) await trial.alter(twins.filter((other) => other !== trial));
  twins = [];
}

for (const [table, counts] of Object.entries(tallies).sort()) {
  const rows = Object.entries(counts).sort((a, b) => b[1] - a[1]);
  console.log(`${table}: ${rows.map(([key, n]) => `${n} ${key}`).join(', ')}`);
}
console.log(`${faults} faults`);
process.exit(faults ? 1 : 0);
