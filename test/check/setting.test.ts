import { describe, expect, it } from 'vitest';
import type { Choices, PowerJson } from '../../src/trusted/certificate/types.js';
import type { Setting } from '../../src/trusted/check/setting.js';
import { Polynomial } from '../../src/trusted/polynomial/polynomial.js';
import type { Problem } from '../../src/trusted/problem/problem.js';
import { jsonOf, polynomialOf, problemOf, settingOf, withS } from '../search/conditions-helpers.js';

const CIRCLE = problemOf('x^2 + y^2 = 1');
const CONIC = problemOf('x^2 + y^2 = z^2; space: projective');
const form = (text: string): Polynomial => polynomialOf(text, 'w, x, y');
const powers = (parts: Record<string, number>): PowerJson[] =>
  Object.entries(parts).map(([text, power]) => ({ polynomial: jsonOf(text, 'x, y'), power }));
const weights = (setting: Setting): string => setting.factors.map((f) => `${f.role} ${f.weight}`).join(', ');

describe('deriveSetting', () => {
  it.each([
    ['x^2*y != 0', 'line 2, line 1, infinity 1, definite -2'],
    ['x > 0; -2*x != 0; exponent: 3', 'line 2, infinity 4, definite -3'],
    ['x^2 + y^2 = 1; x != 0; exponent: 0', 'line 1, infinity -1'],
    ['x != 0; denominator: x^4 + 1', 'line 1, infinity 3, denominator -1'],
    ['x*y != 0; space: projective', 'line 1, line 1, definite -1'],
    ['x + y != 0; space: projective', 'line 2, definite -1'],
    ['x = y; space: projective', 'definite 1, definite -1'],
  ])('makes ρ homogeneous of degree 0 for %s', (text, expected) => {
    const setting = settingOf(text);
    expect(weights(setting)).toBe(expected);
    expect(setting.factors.reduce((sum, f) => sum + f.weight * f.polynomial.degree, 0)).toBe(0);
  });

  it('takes S from the minors of the Jacobian', () => {
    expect(withS('y^2 = x^3').factors[0].polynomial).toEqual(form('9*x^4 + 4*w^2*y^2'));
  });

  it('subtracts multiples of the equations from S, and nothing else', () => {
    const text = 'variables: x, y; y^2 = 2; x^2*y = 1';
    const lowered = (witness: number) =>
      settingOf(text, { removeSingular: true, singularSum: [[witness, jsonOf('x^2*(y^2 + 2)', 'x, y')]] });
    expect(withS(text).factors[0].polynomial).toEqual(form('x^2*y^4'));
    expect(lowered(0).factors[0].polynomial).toEqual(form('x^2'));
    expect(() => lowered(2)).toThrow('polynomial witness');
  });

  it('rejects a sum that leaves S without a meaning in projective space', () => {
    const choices = (cofactor: string): Partial<Choices> => ({
      removeSingular: true,
      singularSum: [[0, jsonOf(cofactor, 'x, y, z')]],
    });
    expect(settingOf(CONIC, choices('1')).factors[0].polynomial).toEqual(polynomialOf('z^2', 'x, y, z'));
    expect(() => settingOf(CONIC, choices('x'))).toThrow('a homogeneous S');
  });

  it('pads the squares in S to one degree in projective space', () => {
    const setting = withS('variables: w, x, y; x = 0; x*y = 0; space: projective; dimension: 1');
    expect(setting.factors[0].polynomial).toEqual(form('w^2 + 2*x^2 + 2*y^2'));
  });

  it('strips repeated factors, and drops zero and repeated equations', () => {
    const problem = problemOf('-3*(x - y)^2 = 0; x = y');
    const equations = [...problem.equations, Polynomial.constant(2, 0)];
    const setting = settingOf({ ...problem, equations }, { factorizations: [powers({ 'y - x': 2 })] });
    expect(setting).toMatchObject({ dimension: 1, equations: [form('x - y')] });
  });

  it('ignores a factorization whose product is another polynomial', () => {
    expect(settingOf(CIRCLE, { factorizations: [powers({ x: 1, y: 1 })] })).toEqual(settingOf(CIRCLE));
  });

  it('keeps the sign of a line, whatever the signs in its factorization', () => {
    const setting = settingOf('x^2*y - x^3 > 0', { factorizations: [powers({ '-x': 2, 'y - x': 1 })] });
    expect(setting.factors.slice(0, 2).map((f) => f.polynomial)).toEqual([form('x'), form('x - y')]);
    expect(setting.positives).toEqual([
      { sign: -1, factors: [1] },
      { sign: 1, factors: [2] },
    ]);
  });

  it.each<Partial<Problem>>([
    { equations: [Polynomial.constant(2, 3)] },
    { conditions: [{ relation: '!=', factors: [{ polynomial: Polynomial.constant(2, 0), power: 1 }] }] },
  ])('gives a problem that is false everywhere the equation 1 = 0: %#', (change) => {
    expect(settingOf({ ...CIRCLE, ...change }).equations).toEqual([Polynomial.constant(3, 1)]);
  });

  const x = Polynomial.variable(3, 0);
  it.each<[string, Problem]>([
    ['the centre of the problem', problemOf('x^2 + y^2 = 1; center: 1, 2')],
    ['got both', { ...CIRCLE, exponent: 1, denominator: CIRCLE.equations[0] }],
    ['a nonzero denominator', { ...CIRCLE, denominator: Polynomial.constant(2, 0) }],
    ['no exponent or denominator', { ...CONIC, exponent: 1 }],
    ['homogeneous polynomials', { ...CIRCLE, space: 'projective' }],
    ['even degree', { ...CONIC, conditions: [{ relation: '>', factors: [{ polynomial: x, power: 1 }] }] }],
    ['positive dimension', { variables: ['x'], space: 'projective', equations: [], conditions: [] }],
    ['dimension 0', { ...CIRCLE, dimension: 0 }],
    ['dimension 2', { ...CIRCLE, dimension: 2 }],
    ['dimension 1', { ...CIRCLE, equations: [], dimension: 1 }],
    ['dimension -1', { ...problemOf('x = 0; x = 1'), dimension: -1 }],
  ])('rejects a problem with the reason "%s"', (reason, problem) => {
    expect(() => settingOf(problem)).toThrow(reason);
  });

  it('rejects a centre of the wrong length', () => {
    expect(() => settingOf(CIRCLE, { center: ['0'] })).toThrow('one centre coordinate');
  });

  it.each<Record<string, number>>([
    { 'x^2 + y^2 - 1': 1, x: 0 },
    { 'x^2 + y^2 - 1': 1, x: -1, y: 1 },
    { 'x^2 + y^2 - 1': 0.5, x: 1 },
    { 'x^2 + y^2 - 1': 1, '2': 1 },
  ])('rejects a factorization that smuggles in a part: %j', (parts) => {
    expect(() => settingOf(CIRCLE, { factorizations: [powers(parts)] })).toThrow('positive powers');
  });

  it('rejects a factorization of a foreign degree before it is multiplied out', () => {
    const factorizations = [powers({ 'x + y + 1': 1_000_000 })];
    expect(() => settingOf(CIRCLE, { factorizations })).toThrow('a polynomial of the problem');
  });

  it.each(['x + y = 0', 'x != 0', 'x = y; x = y + 1'])('rejects the constant S of %s', (text) => {
    expect(() => withS(text)).toThrow('a nonconstant S');
  });
});
