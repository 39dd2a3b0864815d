// The search for a union of simpler varieties in place of equations that factor: each factor is 0, or else a unit.
import type { Step } from '../../trusted/certificate/certificate.js';
import { decodePowers, encodeFormula } from '../../trusted/certificate/codec.js';
import type { Restate } from '../../trusted/certificate/regions.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import type { Formula, Problem } from '../../trusted/problem/problem.js';
import { Arrangement } from '../../trusted/regions/arrangement.js';
import { systemOf } from '../../trusted/regions/empty.js';
import { atom, isEquality, linesOf } from '../../trusted/regions/formula.js';
import { restate } from '../../trusted/regions/restate.js';
import { witnessesOf } from '../../trusted/regions/system.js';
import { jointFactorizations } from '../conditions/factorizations.js';
import { ModularIdeal } from '../conditions/groebner.js';
import type { Run } from '../run.js';
import { proveEmpty } from './empty.js';
import { wallFactorizations } from './search.js';
import { saturationOf } from './saturation.js';

type Variety = readonly Polynomial[];

const MOST_BRANCHES = 64;
/** About the nanoseconds that one saturation may cost. */
const ALGEBRA = 2e9;

const idealOf = (variety: Variety, { watch }: Run): ModularIdeal =>
  new ModularIdeal(
    variety[0].arity + 1,
    variety.map((g) => g.homogenized()),
    watch,
  );

/** Few generators of the closure of the part where no unit is 0. Earlier equations are preferred. */
function generatorsOf(problem: Problem, equations: Variety, units: Variety, run: Run): Variety {
  const system = { ...systemOf(problem), equations, conditions: units.map((unit) => atom(unit, '!=')) };
  const witnesses = witnessesOf(system, saturationOf(system, ALGEBRA, run.watch));
  return idealOf(witnesses, run).needed.map((form) =>
    form.mapExponents(system.arity, (e) => e.slice(1)).primitive(),
  );
}

/** Varieties whose union is where each product of factors is 0. Undefined if they are too many. */
function decompose(problem: Problem, products: readonly Variety[], run: Run): Variety[] | undefined {
  const found: Variety[] = [];
  let branches = 0;
  const visit = (zeros: Variety, units: Variety, [factors, ...rest]: readonly Variety[]): void => {
    if (factors?.some((factor) => zeros.includes(factor))) return visit(zeros, units, rest);
    if (factors)
      return factors.forEach((factor, i) =>
        visit([...zeros, factor], [...units, ...factors.slice(0, i)], rest),
      );
    if (++branches > MOST_BRANCHES) return;
    const generators = generatorsOf(problem, zeros, units, run);
    if (generators.some(({ degree }) => degree === 0)) return;
    const [powers] = generators.flatMap((g) => jointFactorizations([g], run.watch));
    if (!powers) found.push(generators);
    else
      visit(generators, units, [
        decodePowers(powers, problem.variables.length).map(({ polynomial }) => polynomial),
      ]);
  };
  visit(
    [],
    [],
    products.toSorted((a, b) => a.length - b.length),
  );
  if (branches > MOST_BRANCHES) return undefined;
  const liesIn = (a: Variety, b: Variety): boolean => {
    const ideal = idealOf(a, run);
    return b.every((g) => ideal.reducedProduct(g.homogenized()).length === 0);
  };
  return found.filter((a, i) => !found.some((b, j) => j !== i && liesIn(a, b) && (j < i || !liesIn(b, a))));
}

function unionOf(varieties: readonly Variety[]): Formula {
  const isCommon = (g: Polynomial): boolean =>
    varieties.every((variety) => variety.some((other) => other.equals(g)));
  const zerosOf = (variety: Variety): Formula[] => variety.map((g) => atom(g, '='));
  const rests = varieties.map((variety) => ({ all: zerosOf(variety.filter((g) => !isCommon(g))) }));
  return { all: [...zerosOf((varieties[0] ?? []).filter(isCommon)), { any: rests }] };
}

/** The step, with the proofs of all its children but the first. */
export async function findRestatement(
  problem: Problem,
  run: Run,
): Promise<{ step: Restate; child: Problem; proofs: Step[] } | undefined> {
  const equalities = linesOf(problem).filter(isEquality);
  const arrangement = new Arrangement(equalities, wallFactorizations(equalities, run.watch));
  const products = equalities.map((line) => arrangement.wallsOf(line).map((wall) => arrangement.walls[wall]));
  if (
    products.length < 2 ||
    products.some(({ length }) => length === 0) ||
    products.every(({ length }) => length === 1)
  )
    return undefined;
  const varieties = decompose(problem, products, run);
  if (!varieties) return undefined;
  const step: Restate = { rule: 'restate', formula: encodeFormula(unionOf(varieties)) };
  const [child, ...cases] = restate(problem, step).children;
  const proofs: Step[] = [];
  for (const difference of cases) {
    const proof = await proveEmpty(difference, true, run);
    if (!proof) return undefined;
    proofs.push(proof);
  }
  return { step, child, proofs };
}
