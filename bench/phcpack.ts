// PHCpack's blackbox solver on the Lagrange system of the paper's routing function, at a certificate's centre.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Rational } from '../src/trusted/arithmetic/rational.js';
import { decodeProblem } from '../src/trusted/certificate/codec.js';
import type { Certificate } from '../src/trusted/certificate/certificate.js';
import { deriveSetting } from '../src/trusted/check/setting.js';
import { Polynomial } from '../src/trusted/polynomial/polynomial.js';
import { indices } from '../src/trusted/arithmetic/ring.js';
import { toDouble } from '../src/search/approx/jet.js';
import { drawCenter } from '../src/search/center.js';
import { scratch, timed } from './measure.js';

const TRIES = 5;
/** The seconds after which `phc` is stopped. */
export const PHC_LIMIT = 60;

export const hasPhcpack = !spawnSync('phc', ['--version']).error;

/** g = 0 and D∇f − ℓf∇D = Σ λⱼ∇gⱼ, in the variables (x, λ). */
function lagrangeSystem({ problem, proof }: Certificate): Polynomial[] {
  const center = drawCenter(problem.variables.length, 0, 0);
  const choices =
    'rule' in proof
      ? { center, factorizations: [], removeSingular: false }
      : { ...proof, quadric: undefined };
  const { n, equations, factors } = deriveSetting(decodeProblem(problem), choices);
  const arity = n + equations.length;
  const affine = (p: Polynomial): Polynomial =>
    p.normalized().mapExponents(arity, (e) => indices(arity).map((i) => e[1 + i] ?? 0));
  const g = equations.map(affine);
  const f = factors
    .filter(({ role }) => role === 'line' || role === 'singular')
    .reduce(
      (product, { polynomial, weight }) => product.mul(affine(polynomial).pow(weight)),
      Polynomial.constant(arity, 1),
    );
  const below = factors.find(({ role }) => role === 'definite')!;
  const D = affine(below.polynomial);
  const conditions = indices(n).map((i) => {
    const normals = g.map((equation, j) => equation.derivative(i).mul(Polynomial.variable(arity, n + j)));
    return D.mul(f.derivative(i))
      .add(f.mul(D.derivative(i)).scale(below.weight))
      .sub(Polynomial.sum(arity, normals));
  });
  return [...g, ...conditions];
}

function inPhcSyntax(p: Polynomial): string {
  const terms = p.terms.map(({ coefficient, exponents }) => {
    const value = toDouble(new Rational(coefficient, p.denominator));
    const powers = exponents.flatMap((e, i) => (e > 0 ? [`*x${i + 1}^${e}`] : []));
    return `${value < 0 ? '-' : '+'}${Math.abs(value).toExponential(16).toUpperCase()}${powers.join('')}`;
  });
  return `${terms.join('\n')};`;
}

/** The seconds of `phc -b -t2`. Its threaded run now and then stops early without an error; such a run is repeated. */
export function phcpackSeconds(certificate: Certificate): number {
  const system = lagrangeSystem(certificate);
  const [input, output] = [join(scratch, 'system.phc'), join(scratch, 'system.out')];
  for (let tries = 0; tries < TRIES; tries++) {
    writeFileSync(input, `${system.length}\n${system.map(inPhcSyntax).join('\n')}\n`);
    rmSync(output, { force: true });
    const { seconds } = timed('phc', ['-b', '-t2', input, output], PHC_LIMIT);
    if (seconds >= PHC_LIMIT) return PHC_LIMIT;
    if (existsSync(output) && /THE SOLUTIONS[^]*the solution for t/.test(readFileSync(output, 'utf8')))
      return seconds;
  }
  throw new Error(`phc listed no solutions in ${TRIES} runs`);
}
