// The search for the steps that cut a set off and thicken it: which lines move, and how far.
import { Rational } from '../../trusted/arithmetic/rational.js';
import { indices } from '../../trusted/arithmetic/ring.js';
import type { Exhaust, Motion, Thicken } from '../../trusted/certificate/regions.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { productOf } from '../../trusted/problem/factors.js';
import { type Atom, type Formula, type Problem, atomsOf } from '../../trusted/problem/problem.js';
import { Arrangement } from '../../trusted/regions/arrangement.js';
import { systemOf } from '../../trusted/regions/empty.js';
import { isEquality, isWeak, linesOf } from '../../trusted/regions/formula.js';
import { closureOf } from '../../trusted/regions/isotopy.js';
import { areBounding, movingOf } from '../../trusted/regions/level.js';
import { powerOfTwo } from '../reduce/terms.js';
import type { Run } from '../run.js';
import { MeetingSearch } from './meetings.js';
import { wallFactorizations } from './search.js';

/** A level is at most this part of the least critical one that is known. */
const MARGIN = 0.6;
/** A stall shows a level only down to this part of the range, and the range shrinks at most so often. */
const [RESOLVED, MOST_SHRINKINGS] = [2 ** -30, 40];
/** So many stalls at the level 0 in a row show that the trouble is there. */
const MOST_AT_ZERO = 5;
/** A ball has at least this radius, unless coefficients have more than SHORT bits; then it may be as small as 2^−FINEST. */
const [USUAL_RADIUS, SHORT, FINEST] = [2, 6, 40];

/** Speeds in proportion to the coefficients, without simple relations between them. Equal lines move together. */
function speedsOf(problem: Problem, isMoved: (line: Atom) => boolean): string[] {
  const seen: string[] = [];
  return linesOf(problem)
    .flatMap(atomsOf)
    .map((line) => {
      const product = productOf(line, problem.variables.length);
      if (!isMoved(line)) return '0';
      const key = product
        .primitive()
        .terms.map((term) => `${term.coefficient} ${term.exponents}`)
        .join();
      const rank = seen.includes(key) ? seen.indexOf(key) : seen.push(key) - 1;
      const largest = product.terms.reduce(
        (most, { coefficient: c }) => (c * c > most * most ? c : most),
        1n,
      );
      const generic =
        rank === 0 ? new Rational(1n) : new Rational(BigInt(16 + ((rank * rank * 7 + rank * 4) % 29)), 31n);
      return `${generic.mul(new Rational(largest < 0n ? -largest : largest, product.denominator))}`;
    });
}

/** The highest level, from 2^exponent down, below which nothing changes. */
async function findMotion(
  problem: Problem,
  rule: 'exhaust' | 'thicken',
  speeds: string[],
  exponent: number,
  run: Run,
): Promise<Motion | undefined> {
  const { lines } = movingOf(problem, { rule, speeds, level: '1', factorizations: [] }).arrangement;
  const factorizations = wallFactorizations(lines, run.watch);
  const search = new MeetingSearch(run);
  for (let [attempt, atZero] = [0, 0]; attempt < MOST_SHRINKINGS && atZero < MOST_AT_ZERO; attempt++) {
    const motion = { speeds, level: `${powerOfTwo(exponent)}`, factorizations };
    const found = await search.find(movingOf(problem, { ...motion, rule }));
    if (Array.isArray(found)) return { ...motion, meetings: found };
    if (!found.values) return undefined;
    const least = RESOLVED * 2 ** exponent;
    atZero = found.values[0] < least ? atZero + 1 : 0;
    exponent = Math.min(exponent - 1, Math.floor(Math.log2(MARGIN * Math.max(found.values[0], least))));
  }
  return undefined;
}

export const isClosed = (problem: Problem): boolean => linesOf(problem).flatMap(atomsOf).every(isWeak);

/** A ball of at least this radius, in which each line without a weak atom is made closed. */
export async function findExhaustion(
  problem: Problem,
  radius: number | undefined,
  run: Run,
): Promise<Exhaust | undefined> {
  const open = linesOf(problem)
    .map(atomsOf)
    .filter((atoms) => !atoms.some(isWeak))
    .flat();
  const speeds = speedsOf(problem, (line) => open.includes(line));
  // Long coefficients may mean that all happens in a tiny ball. A large one would then need a needlessly thin thickening.
  const bits = Math.max(
    ...linesOf(problem)
      .flatMap(atomsOf)
      .map((line) => productOf(line, problem.variables.length).primitive().bits()),
  );
  const mayBeTiny = radius === undefined && open.length === 0 && problem.space === 'affine' && bits > SHORT;
  const exponent = 2 * Math.min(bits + 2, FINEST);
  const tight = mayBeTiny ? await findMotion(problem, 'exhaust', speeds, exponent, run) : undefined;
  if (tight && tight.level !== `${powerOfTwo(exponent)}`) return { rule: 'exhaust', ...tight };
  const motion = await findMotion(
    problem,
    'exhaust',
    speeds,
    -2 * Math.ceil(Math.log2(Math.max(radius ?? 0, USUAL_RADIUS))),
    run,
  );
  return motion && { rule: 'exhaust', ...motion };
}

/** Lines that plainly bound the set: one ball, or spheres and balls in several groups of variables. */
export function findBounding(problem: Problem): number[] | undefined {
  if (problem.space === 'projective') return [];
  const lines = linesOf(problem);
  const quadrics = indices(lines.length).filter((i) => {
    const line = lines[i];
    return 'relation' in line && isWeak(line) && productOf(line, problem.variables.length).degree === 2;
  });
  const groups = [...quadrics.map((i) => [i]), ...quadrics.map((_, end) => quadrics.slice(0, end + 1))];
  return groups.find((group) => areBounding(problem, group));
}

/** As many atoms as cross transversally, from the simplest up. Only the others need to move. */
async function steadyAtoms(
  problem: Problem,
  lines: readonly Formula[],
  bounding: readonly number[],
  run: Run,
): Promise<Set<number>> {
  const size = problem.variables.length;
  const atoms = lines.flatMap(atomsOf);
  const cost = (line: Atom): number =>
    bounding.some((i) => lines[i] === line)
      ? 0
      : productOf(line, size).degree + (lines.includes(line) && isEquality(line) ? 0 : 100);
  const steady = new Set<number>();
  for (const next of indices(atoms.length).sort((a, b) => cost(atoms[a]) - cost(atoms[b]))) {
    const chosen = [...steady, next].map((i) => atoms[i]);
    const tried = [
      ...chosen.filter((line) => lines.includes(line)),
      { any: chosen.filter((line) => !lines.includes(line)) },
    ];
    const arrangement = new Arrangement(tried, wallFactorizations(tried, run.watch));
    const within = { ...systemOf(problem), ...closureOf(arrangement, size) };
    // In projective space a wall of odd degree has no sides.
    const isOneSided = ({ degree }: Polynomial, wall: number): boolean =>
      degree % 2 === 1 && !arrangement.base.includes(wall);
    if (problem.space === 'projective' && arrangement.walls.some(isOneSided)) continue;
    if (Array.isArray(await new MeetingSearch(run).find({ arrangement, within, rigid: [] })))
      steady.add(next);
  }
  return steady;
}

export async function findThickening(
  problem: Problem,
  bounding: number[],
  run: Run,
): Promise<Thicken | undefined> {
  const steady = await steadyAtoms(problem, linesOf(problem), bounding, run);
  let position = 0;
  const motion = await findMotion(
    problem,
    'thicken',
    speedsOf(problem, () => !steady.has(position++)),
    0,
    run,
  );
  return motion && { rule: 'thicken', ...motion, bounding };
}
