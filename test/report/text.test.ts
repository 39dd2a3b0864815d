import { expect, test } from 'vitest';
import { count } from '../../src/api/count.js';
import { decimalOf, withDecimals, withShortNumbers } from '../../src/report/numerals.js';
import { textReport } from '../../src/report/text.js';

test.each([
  ['x^2 = 1', 'The set has exactly 2 connected components.'],
  ['x > 0', 'The set is connected.'],
  ['x*y = 0', 'Without its singular points, the set has exactly 4 connected components.'],
])('the report of %s leads with a sentence', async (problem, sentence) => {
  expect(textReport(await count(problem)).split('\n')[1]).toBe(`  ${sentence}`);
});

test('a long table is cut short unless it is asked for', async () => {
  const result = await count('a*b*c*d*f != 0');
  const rows = (text: string): number => text.match(/^\d+ +[+-]{5} /gm)!.length;
  expect(rows(textReport(result))).toBe(20);
  expect(textReport(result)).toContain('and 12 more, which --all-components lists');
  expect(rows(textReport(result, { allComponents: true }))).toBe(32);
});

test('fractions become decimals only where that is exact', () => {
  expect(['-1/8', '100', '1/3', '1/1024', '200/2'].map((x) => decimalOf(x, 6))).toEqual([
    '-0.125',
    '100',
    '1/3',
    '1/1024',
    '100',
  ]);
  expect(withDecimals('1234567/2000000*x^(1/2) - 1234567/3000000')).toBe(
    '0.6172835*x^(1/2) - 1234567/3000000',
  );
  expect(withShortNumbers('1234567/3000000*x1234567890123 + 1/3', '…')).toBe('0.41152…*x1234567890123 + 1/3');
});
