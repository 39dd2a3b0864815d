import { expect, it } from 'vitest';
import { parseNumber, parsePoint } from '../../src/input/values/number.js';
import { failure } from './helpers.js';

it.each(['1,1/2,-2.25e0', '1 0.5 -9/4', '(1, 1//2, −2.25)', '[+1, .5, -225e-2]'])(
  'reads the point %s',
  (text) => {
    expect(parsePoint(text).join(' ')).toBe('1 1/2 -9/4');
  },
);

it('reads a number exactly, in lowest terms', () => {
  expect(parseNumber('0.10')).toMatchObject({ num: 1n, den: 10n });
  expect(parseNumber('0.3 - 0.1 - 0.2')).toMatchObject({ num: 0n, den: 1n });
});

it.each([
  ['', /expected a number/],
  ['1,5', /decimal comma/],
  ['NaN', /expected a number, got 'NaN'/],
  ['pi', /irrational/],
  ['1/0', /division by zero/],
])('refuses the number %j', (text, cause) => expect(failure(() => parseNumber(text))).toMatch(cause));

it.each([
  ['', /expected a number/],
  ['1,,2', /^1:2 expected a number/],
  ['0,5 -0,25', /both commas and spaces/],
  ['1;2', /got ';'/],
  ['1,sqrt(2)', /^1:3 this number is irrational/],
])('refuses the point %j', (text, cause) => expect(failure(() => parsePoint(text))).toMatch(cause));
