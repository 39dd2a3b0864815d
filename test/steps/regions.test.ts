import { describe, expect, test } from 'vitest';
import { Rational } from '../../src/trusted/arithmetic/rational.js';
import { encodeFormula } from '../../src/trusted/certificate/codec.js';
import { printFormula } from '../../src/trusted/problem/print.js';
import { Arrangement } from '../../src/trusted/regions/arrangement.js';
import { systemOf } from '../../src/trusted/regions/empty.js';
import { regularityOf } from '../../src/trusted/regions/expand.js';
import { familyMoving, keepsRoots, memberOf } from '../../src/trusted/regions/family.js';
import { mapAtoms, negation, wholeProblem } from '../../src/trusted/regions/formula.js';
import { checkRanges, equationOf, withoutHelpers } from '../../src/trusted/regions/helpers.js';
import { closureOf, obstaclesOf } from '../../src/trusted/regions/isotopy.js';
import { areBounding, levelProblem } from '../../src/trusted/regions/level.js';
import { chartsOf, homogenizedIn } from '../../src/trusted/regions/system.js';
import { EMPTY, RAY, lacking, unknown } from '../../src/trusted/steps/answer.js';
import { applyRule } from '../../src/trusted/steps/tree.js';
import { polynomialOf, problemOf } from '../search/conditions-helpers.js';
import { ZERO, assembled, atomOf, boxOf, inXY, lines, motion, sidesOf, textOf, wholeOf } from './helpers.js';

const NUMBER = 'let v = root(v^2 - 2, 1, 2)';
const PROJECTIVE = 'space: projective; variables: x, y';

describe('formulas', () => {
  const print = (formula) => printFormula(formula, ['x', 'y'], 'keep');
  const nested = { all: [atomOf('>', 'x'), { any: [atomOf('=', 'y'), atomOf('<=', 'x')] }] };

  test.each([
    ['<', [true, false, false]],
    ['<=', [true, true, false]],
    ['=', [false, true, false]],
    ['!=', [true, false, true]],
    ['>=', [false, true, true]],
    ['>', [false, false, true]],
  ])('x %s 0 holds for the signs −, 0 and +: %j', (relation, expected) => {
    const arrangement = new Arrangement([atomOf(relation, 'x')], []);
    expect([-1, 0, 1].map((sign) => arrangement.decide([sign]))).toEqual(expected);
  });

  test('a product is decided by a factor that is 0, or else by all of them', () => {
    const arrangement = new Arrangement([atomOf('>=', 'x', 'y')], []);
    expect([arrangement.decide([0, undefined]), arrangement.decide([1, undefined])]).toEqual([true, [0, 1]]);
    const square = { relation: '>', factors: [{ polynomial: inXY('x'), power: 2 }] };
    expect(new Arrangement([square], []).decide([-1])).toBe(true);
    expect(new Arrangement([atomOf('=', 'x', '0')], []).decide([1])).toBe(true);
  });

  test('the base has only walls that a line forces to be 0', () => {
    const atoms = [atomOf('=', 'x', 'y'), atomOf('=', 'x - 1', '0'), atomOf('=', 'y - 1')];
    expect(new Arrangement(atoms, []).base).toEqual([3]);
  });

  test('negation and replacement reach each atom', () => {
    expect(print(negation(nested))).toBe('x <= 0 or (y != 0 and x > 0)');
    expect(print(mapAtoms(nested, negation))).toBe('x <= 0 and (y != 0 or x > 0)');
  });

  test('only an equality with one factor becomes an equation', () => {
    const [like, product] = [problemOf('x = y'), atomOf('=', 'x', 'y')];
    expect(wholeProblem(like, [product])).toMatchObject({ equations: [], formulas: [product] });
    const { equations, formulas } = wholeProblem(like, [atomOf('=', 'x')]);
    expect([equations, formulas]).toEqual([[inXY('x')], undefined]);
  });

  test('the closure keeps the equalities, and weakens the inequalities', () => {
    const arrangement = new Arrangement([atomOf('=', 'x'), atomOf('<', 'y'), atomOf('!=', 'x - y')], []);
    expect(closureOf(arrangement, 2)).toEqual({ equations: [inXY('x')], nonnegative: [inXY('y').scale(-1)] });
  });
});

describe('an empty set', () => {
  test('is not shown by a sum that only starts with a negative term', () => {
    expect(() => applyRule(problemOf('x < 0'), { rule: 'empty', weights: ['1'] })).toThrow(
      'no contradiction',
    );
  });

  const signsOn = (text: string, nonnegative = []) =>
    chartsOf({ ...systemOf(problemOf(text)), nonnegative }, []).map(({ conditions }) => conditions.length);

  test('may use the sign of a line only if it has one', () => {
    expect(signsOn('variables: x; x != 0')).toEqual([0, 0, 0]);
    expect(signsOn('variables: x; x > 0')).toEqual([1, 1, 1]);
    expect(signsOn(`${PROJECTIVE}; x != 0`, [inXY('x')])).toEqual([0, 0]);
    expect(signsOn(`${PROJECTIVE}; x != 0`, [inXY('x*y')])).toEqual([1, 1]);
    expect(signsOn('variables: x, y; x != 0', [ZERO])).toEqual([0, 0, 0, 0, 0]);
  });

  test('in projective space needs forms, and a coordinate', () => {
    const system = { ...systemOf(problemOf('x = 1')), space: 'projective' };
    expect(() => chartsOf(system, [])).toThrow('homogeneous');
    expect(() => chartsOf({ ...system, parameters: [{ variable: 0 }] }, [])).toThrow('a coordinate');
  });

  test('is homogenized in its coordinates alone', () => {
    const form = homogenizedIn(inXY('x^2 + y^3'), { arity: 2, parameters: [{ variable: 1 }] });
    expect(form).toEqual(polynomialOf('x^2 + w^2*y^3', 'w, x, y'));
  });
});

describe('helpers', () => {
  const written = (text: string) => {
    const problem = withoutHelpers(problemOf(text));
    return textOf({ ...problem, variables: problem.variables.with(-1, 'v') });
  };

  test.each([
    [`${NUMBER}; x > v`, 'v^2 - 2 = 0; x - v > 0; v^2 - 3*v + 2 < 0'],
    ['x^(1/3) > 1', '-x + v^3 = 0; v - 1 > 0'],
    ['sqrt(x) > 1', '-x + v^2 = 0; v - 1 > 0; v >= 0'],
    ['sqrt(x) != 0', '-x + v^2 = 0; v != 0; v > 0'],
  ])('in %s are written out as %s', (text, expected) => expect(written(text)).toBe(expected));

  test('a number lies strictly within a range that is in order', () => {
    const problem = problemOf(`${NUMBER}; x > v`);
    const ranged = (square: number, ...ends: string[]) => {
      const [from, to] = ends.map(Rational.parse);
      const helper = { ...problem.helpers[0], polynomial: inXY(`y^2 - ${square}`), from, to };
      return () => checkRanges({ ...problem, helpers: [helper] });
    };
    expect(ranged(2, '1', '2')).not.toThrow();
    for (const wrong of [ranged(2, '2', '1'), ranged(1, '1', '2'), ranged(4, '1', '2')])
      expect(wrong).toThrow('the only zero');
  });

  test.each([
    ['cos(a) = x; y = 1', 3, 0, 0],
    ['x = 1; sqrt(y) > 1', 1, 0, 0],
    ['sqrt(x) = y', 2, 1, 1],
    [`${NUMBER}; x = v`, 2, 0, 0],
  ])('in %s count for smoothness only if an equation has them', (text, ...expected) => {
    const problem = problemOf(text);
    const equations = [...problem.equations, problem.equations[0].scale(0)];
    const { variety, roots, rootCount } = regularityOf({ ...problem, equations });
    expect([variety.equations.length, roots.length, rootCount]).toEqual(expected);
  });
});

describe('expand', () => {
  const EXPAND = { rule: 'expand', factorizations: [] };
  const removal = (arity: number) => ({ ...EXPAND, singularLocus: { lines: lines(arity + 1), lemmas: [] } });
  const answer = (text: string, step: object, ...answers: object[]) =>
    assembled(problemOf(text), step, (_, i) => answers[i]).answer;
  const singular = { ...RAY, rankDrops: true };

  test('with S needs a smooth point, and no surplus equation', () => {
    expect(answer('x*y = 0; x <= 1', removal(2), RAY)).toEqual(singular);
    expect(answer('x*y = 0; x <= 1', removal(2), EMPTY).missing).toEqual(['a smooth point']);
    expect(() => answer('x*y = 0; x^2 = y; y^2 = x; x <= 1', removal(2))).toThrow('no surplus equation');
  });

  test('with S keeps the points at which a root is 0', () => {
    const problem = problemOf('sqrt(x*y) < 1');
    const equations = [equationOf(problem.helpers[0], 3)];
    const [child] = applyRule({ ...problem, equations }, removal(3)).children;
    expect(textOf({ ...child, variables: ['x', 'y', 'v'] })).toContain('x^2 + y^2 + 4*v^2 != 0 or v = 0');
  });

  test.each(['x = y; x <= 1', 'x^(1/3) = y'])('without S needs %s to be smooth', (text) => {
    expect(answer(text, EXPAND, singular, EMPTY)).toEqual(RAY);
    expect(answer(text, EXPAND, RAY, RAY)).toEqual(RAY);
    for (const unsure of [singular, lacking(RAY, 'a link')])
      expect(answer(text, EXPAND, unsure, RAY)).toEqual(unknown('that the set is smooth'));
  });

  test('finds no singular point without an equation', () => {
    const problem = { ...problemOf('x + y <= 1'), equations: [ZERO], singular: undefined };
    expect(assembled(problem, EXPAND, () => singular)).toMatchObject({ children: [{}], answer: RAY });
  });
});

describe('a family', () => {
  const family = (...at: string[]) => motion('exhaust', [], { rule: 'family', at });
  const TWO = 'let s in [0, 1]; let t in [3/2, 2]; x > s; x < t';

  test('has a member with the same helpers', () => {
    const text = (t: string) => `${NUMBER}; cos(a) + v*sqrt(x + ${t}) > sin(a)`;
    const member = memberOf(problemOf(`let t in [1, 3]; ${text('t')}`), [new Rational(2n)]);
    expect(textOf(member)).toBe(textOf(problemOf(text('2'))));
  });

  test('is counted at a value in each range', () => {
    const [piece] = applyRule(problemOf(TWO), family('1', '2')).pieces;
    expect(sidesOf(piece.up([boxOf('3/2')]))).toEqual(['3/2', '1', '2']);
    expect(piece.down(boxOf('3/2', '1', '2')).map(sidesOf)).toEqual([['3/2']]);
    expect(() => applyRule(problemOf(TWO), family('1', '3'))).toThrow('a value in the range');
  });

  test('may have a range of one value', () => {
    const [from, to] = [new Rational(1n), new Rational(1n)];
    expect(() => checkRanges({ variables: ['x', 't'], parameters: [{ from, to }] })).not.toThrow();
  });

  test('needs a meeting for each wall that moves with any parameter', () => {
    const moving = familyMoving(problemOf(TWO), { factorizations: [] });
    const nowhere = { walls: [], apart: false, carriers: [] };
    expect(() => obstaclesOf(moving, [nowhere])).toThrow('the walls [0] may meet badly');
  });

  test('has a wall where a root of its equations is 0, unless singular points are kept', () => {
    const problem = problemOf('let t in [0, 1]; x = t*y^(1/3)');
    const kept = { ...problem, singular: 'keep' };
    const walls = (own) => familyMoving(own, { factorizations: [] }).arrangement.walls.length;
    expect([walls(problem), walls(kept)]).toEqual([4, 3]);
    expect(keepsRoots(kept, memberOf(kept, [new Rational(0n)]))).toBe(true);
  });

  test('in projective space has only forms', () => {
    const problem = { ...problemOf('let t in [1, 2]; x = t*y; x != 1'), space: 'projective' };
    expect(() => familyMoving(problem, { factorizations: [] })).toThrow('homogeneous');
  });
});

describe('levels', () => {
  const BALL = '-1/4*x^2 + 1 >= 0';

  test.each([
    ['x != 0', 'exhaust', '1', `-x - 1/4 >= 0 or x - 1/4 >= 0; ${BALL}`],
    ['x > 0', 'exhaust', '0', `x > 0; ${BALL}`],
    ['x = 0', 'thicken', '1', 'x + 1/4 > 0; -x + 1/4 > 0'],
    [`${PROJECTIVE}; x != 0`, 'exhaust', '1', '3/4*x^2 - 1/4*y^2 >= 0'],
    [`${PROJECTIVE}; x*y > 0`, 'exhaust', '1', '-1/4*x^2 + x*y - 1/4*y^2 >= 0'],
  ])('%s by %s at the speed %s becomes %s', (text, rule, speed, expected) => {
    expect(textOf(levelProblem(wholeOf(text), motion(rule, [speed])))).toBe(expected);
  });

  test('need a positive level, and lines that have a meaning', () => {
    const exhaust = (problem, level) => () => applyRule(problem, motion('exhaust', [], { level }));
    const projective = (text: string) => ({ ...wholeOf(`variables: x, y; ${text}`), space: 'projective' });
    expect(exhaust(wholeOf('x > 0'), '0')).toThrow('a positive level');
    expect(exhaust(projective('x > 0'), '1')).toThrow('even degree');
    expect(exhaust(projective('x != 0'), '1')).not.toThrow();
  });

  test.each([
    ['1/2..1', true],
    ['-1..-1/2', true],
    ['1/4..1', false],
    ['-1..-1/4', false],
    ['1..2', false],
  ])('an exhaustion of x != 0 leaves the box %s as it is: %s', (side, expected) => {
    const { pieces, pieceAround } = applyRule(wholeOf('x != 0'), motion('exhaust', ['1']));
    expect(pieces).toHaveLength(1);
    expect(pieceAround(boxOf(side))).toBe(expected ? pieces[0] : undefined);
  });

  test('an exhaustion of projective space leaves no box as it is', () => {
    const { pieceAround } = applyRule(wholeOf(`${PROJECTIVE}; x != 0`), motion('exhaust', ['1']));
    expect(pieceAround(boxOf('1/2', '1'))).toBeUndefined();
  });

  test.each([
    ['x^2 + y^2 <= 1', true],
    ['1 = x^2 + y^2', true],
    ['x^2 + y^2 >= 1', false],
    ['x^2 - y^2 <= 1', false],
    ['x^2 + y^2 + x^3 <= 1', false],
  ])('%s shows that a set is bounded: %s', (text, expected) => {
    expect(areBounding(wholeOf(text), [0])).toBe(expected);
  });

  test.each(['exhaust', 'thicken'])('%s says nothing of the rank', (rule) => {
    const { answer } = assembled(wholeOf('x^2 <= 1'), motion(rule, []), () => RAY);
    expect(answer).toEqual({ ...RAY, rankDrops: true });
  });

  test('a thickening needs each line to be weak, and gives neither a dimension nor a foot', () => {
    const step = motion('thicken', ['1']);
    expect(() => applyRule(wholeOf('x^2 = 1; x > 0'), step)).toThrow('a closed set');
    const tree = assembled({ ...wholeOf('x^2 = 1'), dimension: 1 }, step, () => RAY);
    expect(tree).toMatchObject({ answer: unknown('the dimension'), pieces: [{ isLoose: true }] });
  });
});

test('a restatement keeps the other lines, and needs both differences to be empty', () => {
  const problem = wholeOf('x*y = 0; x < 1');
  const step = { rule: 'restate', formula: encodeFormula({ any: [atomOf('=', 'x'), atomOf('=', 'y')] }) };
  const tree = assembled(problem, step, (_, i) => (i === 0 ? RAY : EMPTY));
  expect(tree.children.map((child) => textOf(child.problem))).toEqual([
    'x - 1 < 0; x = 0 or y = 0',
    'x != 0; y != 0; x*y = 0',
    'x = 0; x*y != 0',
    'y = 0; x*y != 0',
  ]);
  expect(tree).toMatchObject({ answer: { ...RAY, rankDrops: true }, pieces: [{ children: [0] }] });
  expect(assembled(problem, step, (_, i) => (i === 2 ? EMPTY : RAY)).answer.upper).toBeNull();
});
