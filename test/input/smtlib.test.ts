import { expect, it } from 'vitest';
import { LIMITS } from '../../src/input/limits.js';
import { echo, lines, refusal } from './helpers.js';

const format = 'smtlib';
const HEAD = '(declare-const x Real) (declare-const y Real)\n';

it.each([
  ['(assert (and (< 0 x 1) (and (> y x))))', 'x > 0; x - 1 < 0; -x + y > 0'],
  ['(assert (= x y 1))', 'x - y = 0; y - 1 = 0'],
  ['(assert (distinct x y 0))', 'x - y != 0; x != 0; y != 0'],
  ['(assert (not (= (* x (+ y 1)) 0.0)))', 'x*(y + 1) != 0'],
  ['(assert (not (<= x 0))) (assert (not (>= y 0)))', 'x > 0; y < 0'],
  ['(assert (not (distinct x 0))) (assert (not (not (< y 0))))', 'x = 0; y < 0'],
  ['(assert (= (- x y 1) (- 2)))', 'x - y + 1 = 0'],
  ['(assert (= (/ x 2 (- 3)) (^ y 2) ))', '-1/6*x - y^2 = 0'],
  ['(assert (= x (to_real -1)))', 'x + 1 = 0'],
  ['(assert (let ((x y) (y x)) (> x (* 2 y))))', '-2*x + y > 0'],
  ['(assert (and (let ((x 1)) (let ((x (+ x 1))) (= y x))) (> x 0)))', 'y - 2 = 0; x > 0'],
  ['(assert (let ((?p (> x 0))) (and ?p ?p)))', 'x > 0'],
  ['(define-fun f ((y Real)) Real (- x y)) (assert (let ((x 5)) (= (f x) 0)))', 'x - 5 = 0'],
  ['(define-fun p () Bool (> x 0)) (define-const c Real 2) (assert (and p (= y c)))', 'y - 2 = 0; x > 0'],
  ['(assert (! (> x 0) :named first)) (assert true) (assert false)', '1 = 0; x > 0'],
  ['(echo "a ""quoted"" ) word") (exit) (assert false)', ''],
])('reads %s', (script, expected) => expect(lines(HEAD + script, { format })).toBe(expected));

it.each([
  ['(assert (or (= x 0) (> y 0)))', /^2:13 an equation under 'or'.*--keep-singular/],
  ['(assert (= y (ite (> x 0) x 0)))', /--keep-singular/],
  ['(assert (exists ((z Real)) (> z x)))', /quantifiers/],
  ['(declare-const n Int)', /^2:18 expected the sort Real, got 'Int'/],
  ['(declare-fun f (Real) Real)', /unknown function/],
  ['(declare-const x Real)', /declared twice/],
  ['(assert (= (/ x 0) y))', /division by zero/],
  ['(assert (= (sin x) y))', /function 'sin'/],
  ['(assert (= (mod x 2) y))', /unknown function 'mod'/],
  ['(assert (> z 0))', /^2:12 expected a declared name/],
  ['(assert x)', /expected a formula/],
  ['(assert (> x))', /at least 2 operands/],
  ['(define-fun f ((t Real)) Real t) (assert (> (f x y) 0))', /expected 1 arguments/],
  ['(define-fun f ((t Real)) Real (f t)) (assert (> (f x) 0))', /nested too deeply/],
  ['(push 1)', /'push' is not supported/],
  ['(check-sat) (assert (> x 0))', /second problem/],
  ['(assert (> x 0)', /^2:1 this '\(' is never closed/],
])('refuses %s', (script, cause) => expect(refusal(HEAD + script, { format })).toMatch(cause));

it('gives each variable a name of its own that native lines can use', () => {
  const script = ['x1', 'x_1', '|a b|', '?v', 'k!0'].map((name) => `(declare-const ${name} Real)`).join('');
  expect(echo(`${script} (assert (> x_1 x1))`, { format })).toBe(
    'variables: x1, x1_, a_b, v_v, k0; -x1 + x1_ > 0',
  );
});

it('evaluates each shared term once, through a long chain of let', () => {
  const script = `(assert ${'(let ((x (- (+ x x 1) x))) '.repeat(5000)}(= x 0)${')'.repeat(5001)}`;
  expect(lines(HEAD + script, { format })).toBe('x + 5000 = 0');
});

it('limits nesting', () => {
  const script = (depth: number): string =>
    `${HEAD}(assert (= 0 ${'(- 0 '.repeat(depth)}x${')'.repeat(depth)}))`;
  expect(lines(script(LIMITS.nesting - 2), { format })).toBe('-x = 0');
  expect(refusal(script(20_000), { format })).toMatch(/nested too deeply/);
});

it('limits the expansion of defined functions', () => {
  const doubling = Array.from(
    { length: 40 },
    (_, i) => `(define-fun f${i + 1} ((t Real)) Real (f${i} (f${i} t)))`,
  );
  const script = `(define-fun f0 ((t Real)) Real t) ${doubling.join('')} (assert (= (f40 x) 0))`;
  expect(refusal(HEAD + script, { format })).toMatch(/too large/);
});
