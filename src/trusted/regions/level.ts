// proofs/exhaust.md and thicken.md: a set is the limit, as t falls to 0, of sets that are all alike.
import { Rational } from '../arithmetic/rational.js';
import type { Box } from '../arithmetic/span.js';
import type { Exhaust, Motion, Thicken } from '../certificate/regions.js';
import { widened } from '../check/identity.js';
import { checkHomogeneous } from '../check/setting.js';
import { isPositiveDefinite } from '../polynomial/definite.js';
import { enclose } from '../polynomial/enclose.js';
import { Polynomial, totalDegree } from '../polynomial/polynomial.js';
import { productOf } from '../problem/factors.js';
import { squaredNorm } from '../problem/forms.js';
import { type Atom, type Formula, type Problem, atomsOf } from '../problem/problem.js';
import { demand, entry } from '../rejection.js';
import { unknown } from '../steps/answer.js';
import { type Reduction, inPlace } from '../steps/reduction.js';
import { Arrangement } from './arrangement.js';
import {
  SIGNS,
  atom,
  conjunctsOf,
  isWeak,
  linesOf,
  mapAtoms,
  orientedProduct,
  wholeProblem,
} from './formula.js';
import { type Moving, closureOf, obstaclesOf } from './isotopy.js';

type Level = Pick<Motion, 'speeds' | 'level' | 'factorizations'> & { rule: (Exhaust | Thicken)['rule'] };

/** A weak atom grows by the shift, and a strict one shrinks. */
function shifted(product: Polynomial, line: Atom, shift: Polynomial, relation: '>' | '>='): Formula {
  const side = (sign: number): Atom =>
    atom(product.scale(sign).add(shift.scale(isWeak(line) ? 1 : -1)), relation);
  const signs = SIGNS[line.relation].filter((sign) => sign !== 0);
  return signs.length === 0
    ? { all: [side(1), side(-1)] }
    : signs.length === 1
      ? side(signs[0])
      : { any: signs.map(side) };
}

const speedAt = ({ speeds }: Level, position: number): Rational => Rational.parse(speeds[position] ?? '0');

/** The lines at the level t, which is a constant or one more variable. */
function linesAt(problem: Problem, step: Level, t: Polynomial, relation: '>' | '>='): Formula[] {
  const size = problem.variables.length;
  let position = 0;
  const move = (line: Atom): Formula => {
    const speed = speedAt(step, position++);
    demand(speed.sign() >= 0, step.rule, 'expected no negative speed');
    const factors = line.factors.map((f) => ({ ...f, polynomial: widened(f.polynomial, t.arity) }));
    if (speed.sign() === 0) return { ...line, factors };
    const product = productOf({ ...line, factors }, t.arity);
    if (problem.space === 'affine') return shifted(product, line, t.scale(speed), relation);
    // In projective space the shift needs the degree of the form, which squaring makes even.
    const isOdd = product.degree % 2 === 1;
    const [form, even] = isOdd ? [product.pow(2), atom(product, isWeak(line) ? '<=' : '>')] : [product, line];
    return shifted(form, even, t.scale(speed).mul(squaredNorm(size, t.arity).pow(form.degree / 2)), relation);
  };
  const ball = atom(Polynomial.constant(t.arity, 1).sub(t.mul(squaredNorm(size, t.arity))), relation);
  const lines = linesOf(problem).flatMap((line) => conjunctsOf(mapAtoms(line, move)));
  return step.rule === 'exhaust' && problem.space === 'affine' ? [...lines, ball] : lines;
}

/** Each atom as a condition that has a meaning in projective space exactly if the atom does. */
const asConditions = (problem: Problem): Problem => ({
  ...problem,
  conditions: linesOf(problem)
    .flatMap(atomsOf)
    .map(({ relation, factors }) => ({
      relation: relation === '=' || relation === '!=' ? '!=' : '>',
      factors,
    })),
});

/** The walls in (x, t), for t in (0, level]. */
export function movingOf(problem: Problem, step: Level): Moving {
  const [size, level] = [problem.variables.length, Rational.parse(step.level)];
  demand(level.sign() > 0, step.rule, 'expected a positive level');
  checkHomogeneous(asConditions(problem));
  const t = Polynomial.variable(size + 1, size);
  const arrangement = new Arrangement(linesAt(problem, step, t, '>='), step.factorizations);
  const parameters = [{ variable: size, from: new Rational(0n), to: level }];
  const ambient = { arity: size + 1, space: problem.space, parameters };
  return {
    arrangement,
    within: { ...ambient, ...closureOf(arrangement, size + 1), conditions: [atom(t, '>')] },
    rigid: [],
  };
}

/** The set at the last level. */
export function levelProblem(problem: Problem, step: Level): Problem {
  const t = Polynomial.constant(problem.variables.length, Rational.parse(step.level));
  return wholeProblem(problem, linesAt(problem, step, t, step.rule === 'exhaust' ? '>=' : '>'));
}

export function exhaust(problem: Problem, step: Exhaust): Reduction {
  const [size, level] = [problem.variables.length, Rational.parse(step.level)];
  const atoms = linesOf(problem).flatMap((line) => atomsOf(line).map((own) => ({ own, line })));
  const moved = atoms
    .map((at, i) => ({ ...at, reach: speedAt(step, i).mul(level) }))
    .filter(({ reach }) => reach.sign() !== 0);
  demand(
    !moved.some(({ line }) => atomsOf(line).some(isWeak)),
    'exhaust',
    'expected only open lines to move',
  );
  const piece = inPlace(0);
  const isUnchanged = (box: Box): boolean =>
    problem.space === 'affine' &&
    enclose(squaredNorm(size), box).hi.mul(level).compare(new Rational(1n)) < 0 &&
    moved.every(({ own, reach }) => {
      const { lo, hi } = enclose(productOf(own, size), box);
      return lo.compare(reach) > 0 || hi.compare(reach.neg()) < 0;
    });
  return {
    children: [levelProblem(problem, step)],
    pieces: [piece],
    unsolvable: obstaclesOf(movingOf(problem, step), step.meetings),
    pieceAround: (box) => (isUnchanged(box) ? piece : undefined),
    assemble: ([{ answer }]) => ({ answer: { ...answer, rankDrops: true } }),
  };
}

/** Whether these lines are atoms of degree 2 at most, and keep a definite quadric below a constant. */
export function areBounding(problem: Problem, positions: readonly number[]): boolean {
  const size = problem.variables.length;
  const below = positions.map((position) => {
    const line = entry(linesOf(problem), position, 'thicken', 'line');
    demand('relation' in line && isWeak(line), 'thicken', 'expected a bounding line that is a weak atom');
    const product = orientedProduct(line, size);
    return line.relation === '=' ? product.primitive() : product.scale(-1);
  });
  const sum = Polynomial.sum(size, below);
  const top = Polynomial.fromTerms(
    size,
    sum.terms.filter(({ exponents }) => totalDegree(exponents) === 2),
  );
  return sum.degree === 2 && isPositiveDefinite(top);
}

export function thicken(problem: Problem, step: Thicken): Reduction {
  demand(linesOf(problem).flatMap(atomsOf).every(isWeak), 'thicken', 'expected a closed set');
  demand(
    problem.space === 'projective' || areBounding(problem, step.bounding),
    'thicken',
    'the set may be unbounded',
  );
  return {
    children: [{ ...levelProblem(problem, step), dimension: undefined }],
    pieces: [{ ...inPlace(0), isLoose: true }],
    unsolvable: obstaclesOf(movingOf(problem, step), step.meetings),
    assemble: ([{ answer }]) => ({
      answer: problem.dimension === undefined ? { ...answer, rankDrops: true } : unknown('the dimension'),
    }),
  };
}
