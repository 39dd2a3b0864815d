import { expect, test } from 'vitest';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { checkLemma } from '../../src/trusted/check/lemmas.js';
import { eigenvalueRange } from '../../src/trusted/check/matrix.js';
import { jsonOf, settingOf } from '../search/conditions-helpers.js';

const [ONE, MIXED] = ['1', 'x + 1'].map((text) => jsonOf(text, 'w, x'));

test.each([
  ['singular', [[ONE]], 'only for routing points'],
  ['closure', [[ONE]], 'only for routing points'],
  ['critical', [], 'a lower triangle'],
  ['critical', [[ONE], [ONE]], 'a lower triangle'],
  ['critical', [[ONE], [MIXED, ONE]], 'homogeneous entries'],
])('a matrix for the %s points is rejected (%#)', (target, rows, reason) => {
  const lemma = { kind: 'matrix', divisors: rows.map(() => ONE), rows, sum: [], unit: {} };
  expect(() => checkLemma(settingOf('x != 0'), target, lemma, [])).toThrow(reason);
});

test('positive entries beside the diagonal widen the range of the eigenvalues both ways', () => {
  const [one, two, five] = [1, 2, 5].map((x) => nativeArithmetic.real(x));
  const { lo, hi } = eigenvalueRange(nativeArithmetic, [
    [one, two],
    [two, five],
  ]);
  expect([lo, hi]).toEqual([expect.closeTo(-1), expect.closeTo(7)]);
});
