import { Rational } from '../trusted/arithmetic/rational.js';
import type { Factor } from '../trusted/check/setting.js';
import type { Polynomial } from '../trusted/polynomial/polynomial.js';
import { displayNames, printFormula, printName, printPolynomial } from '../trusted/problem/print.js';
import { type Problem, coordinateNames, factorsOf, isBasic } from '../trusted/problem/problem.js';
import { isEquality, linesOf } from '../trusted/regions/formula.js';
import { withoutHelpers } from '../trusted/regions/helpers.js';
import { hasOneFunction } from '../trusted/steps/claims.js';
import { type CheckedLeaf, type Tree, leavesIn, occupiedPieces } from '../trusted/steps/tree.js';
import { trunkStep } from '../search/queries/trunk.js';
import type { CountedSet, Parameter, RoutingFactor } from './result.js';
import { childNames, stepNames } from './step-names.js';

/** The distinct nonconstant factors of the problem's lines, each with its position in `factorsOf`. */
export function signFactorsOf(problem: Problem): { text: string; degree: number; position: number }[] {
  // A whole set may be thickened, and its components need not keep to one side of a factor.
  const written = problem.singular || withoutHelpers(problem).formulas ? [] : factorsOf(problem);
  const names = displayNames(problem);
  const distinct = new Map(written.map((p, position) => [printPolynomial(p, names), position]));
  return [...distinct]
    .map(([text, position]) => ({ text, position, degree: written[position].degree }))
    .filter(({ degree }) => degree > 0);
}

function printDistance(variables: readonly string[], center: readonly string[]): string {
  const offsets = center.map((c, i) => {
    if (c === '0') return variables[i];
    return `(${variables[i]} ${c.startsWith('-') ? `+ ${c.slice(1)}` : `- ${c}`})`;
  });
  return ['1', ...offsets.map((offset) => `${offset}^2`)].join(' + ');
}

const printIn = ({ context: { setting } }: CheckedLeaf, p: Polynomial, names: readonly string[]): string =>
  printPolynomial(setting.affine ? p.mapExponents(setting.n, (e) => e.slice(1)) : p, names);

/** The product of the functions of the leaves. Along a ray, |x|²/(1 + |x|²)² has its one maximum at |x| = 1. */
function routingFunctionOf(tree: Tree, names: readonly string[]): RoutingFactor[] {
  if ('context' in tree) {
    const { proof, context } = tree;
    const routingFactor = ({ polynomial, weight, role }: Factor): RoutingFactor => ({
      role: role === 'line' || role === 'singular' ? role : 'denominator',
      polynomial:
        role === 'definite' && context.setting.affine && !proof.quadric
          ? printDistance(names, proof.center)
          : printIn(tree, polynomial, names),
      power: weight,
    });
    return context.setting.factors.filter(({ role }) => role !== 'infinity').map(routingFactor);
  }
  const [piece] = occupiedPieces(tree);
  const norm = names.map((name) => `${name}^2`).join(' + ');
  const radial: RoutingFactor[] = [
    { role: 'denominator', polynomial: norm, power: 1 },
    { role: 'denominator', polynomial: `1 + ${norm}`, power: -2 },
  ];
  const parts = (piece?.children ?? []).map((i) =>
    routingFunctionOf(tree.children[i], childNames(tree.proof, i, names)),
  );
  return [...parts.flat(), ...(piece?.ray ? radial : [])];
}

function stripsFactors({ problem, context: { setting } }: CheckedLeaf): boolean {
  const isKept = (g: Polynomial): boolean => {
    const whole = setting.affine ? g.primitive().homogenized() : g.primitive();
    return setting.equations
      .slice(0, setting.ownEquations)
      .some((kept) => kept.degree === 0 || kept.equals(whole));
  };
  return problem.equations.some((g) => g.degree > 0 && !isKept(g));
}

function equationsOf(tree: Tree): string[] {
  const { variables, equations } = tree.problem;
  if (!('context' in tree)) {
    const names = displayNames(tree.problem);
    const products = linesOf(tree.problem).slice(equations.length).filter(isEquality);
    return [
      ...equations.filter((g) => !g.isZero()).map((g) => printPolynomial(g.primitive(), names)),
      ...products.map((line) => printFormula(line, names, 'keep').replace(/ = 0$/, '')),
    ];
  }
  const { setting } = tree.context;
  return setting.equations.slice(0, setting.ownEquations).map((g) => printIn(tree, g, variables));
}

function conditionsOf(problem: Problem): string[] {
  const names = displayNames(problem);
  return linesOf(problem)
    .filter((line) => !isEquality(line))
    .map((line) => printFormula(line, names, problem.singular));
}

function parametersOf({ problem: { variables, parameters = [] }, proof }: Tree): Parameter[] {
  return parameters.map(({ variable, from, to }, j) => ({
    ...{ name: variables[variable], from: `${from}`, to: `${to}` },
    value: 'at' in proof ? `${Rational.parse(proof.at[j])}` : null,
  }));
}

export function countedSet(tree: Tree): CountedSet {
  const { problem, answer } = tree;
  const { variables, space } = problem;
  const names = coordinateNames(problem);
  const thickened = trunkStep(tree, 'thicken') !== undefined;
  const lacksDimension = !isBasic(problem) && answer.lower === null;
  const hasEquation = problem.equations.some((g) => !g.isZero());
  const hasCenter =
    'context' in tree &&
    !tree.proof.quadric &&
    tree.context.setting.factors.some(({ role }) => role === 'definite');
  return {
    variables: names,
    angles: (problem.helpers ?? []).flatMap((helper) => (helper.kind === 'angle' ? helper.name : [])),
    parameters: parametersOf(tree),
    space,
    dimension: lacksDimension
      ? names.length - (space === 'affine' ? 0 : 1)
      : Math.min(answer.dimension, names.length),
    dimensionIsBound: lacksDimension || (thickened && answer.dimension > 0),
    thickened,
    equations: equationsOf(tree),
    conditions: conditionsOf(problem),
    repeatedFactorsStripped: leavesIn(tree).some(stripsFactors),
    singularPointsRemoved: answer.rankDrops && !problem.singular && (hasEquation || isBasic(problem)),
    singularPointsKept: problem.singular === 'keep',
    lowerPiecesRemoved: answer.rankRises,
    steps: stepNames(tree),
    routingFunction:
      isBasic(problem) && hasOneFunction(tree) ? routingFunctionOf(tree, variables.map(printName)) : [],
    center: hasCenter ? [...tree.proof.center] : null,
    signFactors: signFactorsOf(problem).map(({ text }) => text),
  };
}
