// proofs/empty.md: a system has no solution if a cover of a compact space that holds them all is closed.
import type { Arithmetic } from '../arithmetic/arithmetic.js';
import { Rational } from '../arithmetic/rational.js';
import { indices } from '../arithmetic/ring.js';
import type { Choices, Cover, Lemma } from '../certificate/types.js';
import { ROOT_RADIUS, rootCells } from '../check/cell.js';
import { checkTree } from '../check/cover.js';
import { checkLemmas } from '../check/lemmas.js';
import { type Share, shareOf } from '../check/proof.js';
import { type Setting, deriveSetting } from '../check/setting.js';
import { compose } from '../polynomial/compose.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { dehomogenized } from '../problem/forms.js';
import type { Condition, Parameter, Problem } from '../problem/problem.js';
import { demand } from '../rejection.js';
import { atom, orientedProduct } from './formula.js';

const RULE = 'empty';

/** The coordinates are the variables that are no parameters. On a `hemisphere` they are a unit vector with y₀ ≥ 0. */
export interface Ambient {
  readonly arity: number;
  readonly space: Problem['space'] | 'hemisphere';
  readonly parameters: readonly Parameter[];
}

export interface System extends Ambient {
  readonly equations: readonly Polynomial[];
  readonly conditions: readonly Condition[];
  readonly nonnegative: readonly Polynomial[];
}

export const coordinatesOf = ({ arity, parameters }: Ambient): number[] =>
  indices(arity).filter((i) => parameters.every(({ variable }) => variable !== i));

/** The degree of each term in the coordinates. */
function degreesOf(p: Polynomial, ambient: Ambient): number[] {
  const coordinates = coordinatesOf(ambient);
  return p.terms.map(({ exponents }) => coordinates.reduce((sum, i) => sum + exponents[i], 0));
}

export const isHomogeneousIn = (p: Polynomial, ambient: Ambient): boolean =>
  new Set(degreesOf(p, ambient)).size <= 1;

/** The hemisphere over an affine space. y₀ is a new first variable. */
export const hemisphereOver = ({ arity, parameters }: Ambient): Ambient => ({
  arity: arity + 1,
  space: 'hemisphere',
  parameters: parameters.map((range) => ({ ...range, variable: range.variable + 1 })),
});

/** The same polynomial on that hemisphere. */
export function homogenizedIn(p: Polynomial, ambient: Ambient): Polynomial {
  const degrees = degreesOf(p, ambient);
  const top = degrees.reduce((a, b) => Math.max(a, b), 0);
  const terms = p.terms.map((term, i) => ({ ...term, exponents: [top - degrees[i], ...term.exponents] }));
  return Polynomial.fromTerms(p.arity + 1, terms, p.denominator);
}

const plainProblem = (arity: number, lines: Pick<Problem, 'equations' | 'conditions'>): Problem => ({
  variables: indices(arity).map((i) => `u${i}`),
  space: 'affine',
  equations: lines.equations,
  conditions: lines.conditions,
});

export const plainChoices = ({ variables }: Problem): Choices => ({
  center: variables.map(() => '0'),
  factorizations: [],
  removeSingular: false,
});

/** Where the lemmas of a system hold: all its variables are affine, and the factors of its conditions are units. */
export function settingOf(system: System): Setting {
  const problem = plainProblem(system.arity, system);
  return deriveSetting(problem, plainChoices(problem));
}

/** Polynomials that vanish on all solutions. */
export function witnessesOf(system: System, lemmas: readonly Lemma[]): readonly Polynomial[] {
  if (lemmas.length === 0) return system.equations;
  const forms = checkLemmas(settingOf(system), 'closure', lemmas).filter((w) => w instanceof Polynomial);
  return forms.map(dehomogenized);
}

/** The variables on each face of a cube around the sphere, times the box of the parameters. */
export function facesOver(ambient: Ambient): Polynomial[][] {
  const coordinates = coordinatesOf(ambient);
  const isHalf = ambient.space === 'hemisphere';
  const size = ambient.arity - 1;
  const between = (axis: number, from: Rational, to: Rational): Polynomial =>
    Polynomial.variable(size, axis)
      .scale(to.sub(from).div(Rational.fromDouble(ROOT_RADIUS)))
      .add(Polynomial.constant(size, from.add(to)))
      .scale(1 / 2);
  return coordinates.flatMap((fixed) =>
    (isHalf && fixed > 0 ? [1, -1] : [1]).map((sign) =>
      indices(ambient.arity).map((i) => {
        if (i === fixed) return Polynomial.constant(size, sign);
        const range = ambient.parameters.find(({ variable }) => variable === i);
        const from = range?.from ?? new Rational(isHalf && i === 0 ? 0n : -1n);
        return between(i < fixed ? i : i - 1, from, range?.to ?? new Rational(1n));
      }),
    ),
  );
}

/** One problem for each face. The first root cell of its cover is that face. There is none if a witness is constant. */
export function chartsOf(system: System, lemmas: readonly Lemma[]): Problem[] {
  const witnesses = witnessesOf(system, lemmas);
  if (witnesses.some((w) => w.degree === 0 && !w.isZero())) return [];
  const isAffine = system.space === 'affine';
  const ambient = isAffine ? hemisphereOver(system) : system;
  demand(coordinatesOf(ambient).length > 0, RULE, 'expected a coordinate');
  const onSphere = (p: Polynomial): Polynomial => {
    demand(isAffine || isHomogeneousIn(p, system), RULE, 'expected homogeneous polynomials');
    return isAffine ? homogenizedIn(p, system) : p;
  };
  const strict = system.conditions.flatMap((line) =>
    line.relation === '!=' ? [] : orientedProduct(line, system.arity),
  );
  // In projective space only a form of even degree has a sign.
  const hasSign = (p: Polynomial): boolean =>
    ambient.space === 'hemisphere' || degreesOf(p, ambient)[0] % 2 === 0;
  const [equations, signed] = [
    witnesses.map(onSphere),
    [...strict, ...system.nonnegative].map(onSphere).filter(hasSign),
  ];
  return facesOver(ambient).map((face) => {
    const positives = signed.map((p) => compose(p, face)).filter((p) => !p.isZero());
    return plainProblem(ambient.arity - 1, {
      equations: equations.map((g) => compose(g, face)),
      conditions: positives.map((p) => atom(p, '>')),
    });
  });
}

/** Whether the cover proves that the system has no solution. @throws Rejection if a lemma or a node is false. */
export function hasNoSolution(system: System, cover: Cover, arithmetic: Arithmetic, share: Share): boolean {
  const charts = chartsOf(system, cover.lemmas);
  demand(cover.trees.length === charts.length, RULE, `expected ${charts.length} trees, one for each face`);
  return charts.every((chart, i) => {
    const setting = deriveSetting(chart, plainChoices(chart));
    const context = { setting, target: 'closure', witnesses: setting.equations, pointFrames: [] } as const;
    return checkTree(context, rootCells(setting, arithmetic)[0], cover.trees[i], shareOf(share, i)) === 0;
  });
}
