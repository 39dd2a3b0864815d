// Text as it is copied from papers, lists and other programs.
import { describe, expect, it } from 'vitest';
import { parseProblem } from '../../src/input/parse.js';
import { echo, refusal } from './helpers.js';

const CIRCLE = 'variables: x, y; x^2 + y^2 - 1 = 0';
const warningsOf = (text: string): readonly string[] => parseProblem(text).warnings ?? [];

describe('text with one meaning is read, without a warning', () => {
  it.each([
    ['Eq(x**2 + y**2, 1)', 'x^2 + y^2 = 1'],
    ['[Eq(x, Rational(1, 2)*y), Ne(y, Integer(3))]', 'x = y/2; y != 3'],
    ['Lt(x, 1)\nGt(x/Rational(2, 3), y)', 'x < 1; 3/2*x > y'],
    ['Equal[Subscript[x, 1]^2, Subscript[x, 1, 2]]', 'x1^2 = x1_2'],
    ['y = Rational[1, 2]^2 x', 'y = x/4'],
    ['ideal(x^2 - y,\n  x*(y - 1))', 'x^2 = y; x*y = x'],
    ['I = ideal(x^2 - y)', 'x^2 = y'],
    ['variables: Eq, x; Eq(x + 1) = 1', 'variables: Eq, x; Eq*x + Eq = 1'],
    ['(* A circle;\n x = 0 *)\nx^2 + (* and *) y^2 == 1', CIRCLE],
    ['/* x = 0 */ x^2 + y^2 = 1 # (* open', CIRCLE],
    ['// 1 circle; x = 0\nx^2 + y^2 = 1 // a circle; y = 0', CIRCLE],
    ['x^2 + y^2 = 1; // x = 0', CIRCLE],
    ['let eps = 4; y = x // eps', 'y = x/4'],
    ['let a = 4; y = x // a and y > 0', 'y = x/4; y > 0'],
    ['y = x // 4 // quarter', 'y = x/4'],
    ['x^2_1 + x^{3}_{2} + y^2_k = 1', 'x1^2 + x2^3 + y_k^2 = 1'],
    ['x_1x_2^2 + 2x_1x^2_3 = 1', 'x1*x2^2 + 2*x1*x3^2 = 1'],
    ['x^2 + y^2 = 1:\n-x <> 0:', 'x^2 + y^2 = 1; -x != 0'],
    ['variables:\n y, x\nx = y:', 'variables: y, x; x = y'],
    [
      '\\begin{align*}\nx^2+y^2 &= 1 \\tag{5} \\\\\nx y &\\neq 0 \\nonumber\n\\end{align*}',
      `${CIRCLE}; x*y != 0`,
    ],
    ['\\[ \\begin{cases} x = y \\\\ x > 0 \\end{cases} \\]', 'x = y; x > 0'],
    ['• x^2 + y^2 = 1\n• x > 0', `${CIRCLE}; x > 0`],
    ['x^2 + y^2 - 1 = 0   (5)', CIRCLE],
    ['0 < x, x < 1', '0 < x < 1'],
    ['0 < x, 0 < y, x < y, y < z', '0 < x; 0 < y; x < y; y < z'],
    ['x1 + x2 = y_2', 'x1 + x2 = y[2]'],
    ['variables: x2, y2; x2 = y2', 'x_2 = y_2'],
    ['x > 0; - y > 0', 'x > 0; -y > 0'],
  ])('%j', (text, plain) => {
    expect(echo(text)).toBe(echo(plain));
    expect(warningsOf(text)).toEqual([]);
  });

  it('in Windows-1252', () => {
    expect(echo(Buffer.from('x\xb2 + y\xb2 \x96 1 = 0', 'latin1'))).toBe(CIRCLE);
  });
});

describe('a suspicious reading is kept, with a warning', () => {
  it.each([
    ['- x^2 + y^2 = 1', '-x^2 + y^2 = 1', /^line 1: the dash is read as a minus sign/],
    ['x = y\n– x > 1', 'x = y; -x > 1', /^line 2: the dash/],
    ['x = y\n2. x > 1', 'x = y; 2*x > 1', /^line 2: '2.' is read as part of the formula/],
    ['(2) x + y > 1', '2*x + y > 1', /'\(2\)' is read as part/],
    ['y = x  (3a)', 'y = 3*a*x', /'\(3a\)' is read as a factor/],
    ['x2 + y^2 = 1', 'x_2 + y^2 = 1', /'x2' is read as a variable: write x\^2/],
    ['a < x, y < b', 'a < x; y < b', /read as 'a < x' and 'y < b', not as 'a < x < b'/],
    ['{0 < x, y < 1}', '0 < x; y < 1', /not as '0 < x < 1'/],
    ['Unit circle\nx^2 + y^2 = 1', CIRCLE, /^line 1: 'Unit circle' is skipped as a title/],
    ['\nExample 3: Five-bar, closed\nvariables: x, y\nx^2 + y^2 = 1', CIRCLE, /^line 2: .* title/],
    ['Hyperbola:\nx*y = 1', 'x*y = 1', /title/],
    ['Two branches\n-x*y = 1', '-x*y = 1', /title/],
  ])('%j', (text, plain, warning) => {
    expect(echo(text)).toBe(echo(plain));
    expect(warningsOf(text)).toEqual([expect.stringMatching(warning)]);
  });

  it('up to a limit', () => {
    expect(warningsOf('- x > 0\n'.repeat(100))).toHaveLength(21);
  });

  it('and a skipped title is the title', () => {
    expect(parseProblem('Unit circle\nx^2 + y^2 = 1').title).toBe('Unit circle');
  });
});

describe('a refusal names the true cause', () => {
  it.each([
    ['-1 < x, y < 1', /^1:7 .*'-1 < x' and 'y < 1', or '-1 < x < 1' and '-1 < y < 1'/],
    ['let r = 2; r > x^2, x + y > -r', /may mean/],
    ['x, y > 0', /write 'x > 0, y > 0'/],
    ['x^2 + y^2 = 1      (5)', /^1:20 '\(5\)' may be the number of the equation/],
    ['x^2 + y^2 = 1, \\quad (2.1)', /number of the equation/],
    ['let a = 2 [3]\nx = a', /number of the equation/],
    ['1) x = y', /number of a list's item/],
    ['x^2 + y^2 = 1\nwhere x is positive', /^2:\d+ .*looks like text/],
    ['Unit circle', /looks like text/],
    ['Unit circle\nx^2 + y^2 => 1', /^2:11 '=>'/],
    ['spac: projective\nx = y', /unknown keyword/],
    ['space projective\nx = y', /expected a colon/],
    ['alpha beta\nx = y', /expected a relation/],
    ['radius\n+ x = 1', /^1:1 /],
    ['Eq(x > 0, y > 0)', /expected polynomials in 'Eq', got a relation/],
    ['Eq(Eq(x, 1), y)', /got a relation/],
    ['Eq(x, y, 1)', /expected 2 operands for 'Eq', got 3/],
    ['Eq(x, 1', /never closed/],
    ['Expand[(x + y)^2] = 1', /'Expand\[' looks like a function that is not known/],
    ['variables: x; simplify(x) = 1', /function that is not known/],
    ['x = 1 (* open', /^1:7 the comment .* is never closed/],
    ['y = 1 // x', /divides only by a number/],
    ['x1 + ... + x5 = 1', /write out every term/],
    ['y = \\begin{cases} x \\end{cases}', /\\begin/],
    ['{"format":{"name":"realconn-certificate","version":2}}', /got a certificate/],
  ])('%j', (text, message) => expect(refusal(text)).toMatch(message));

  it.each([
    ['{\\rtf1 x = 1}', /rich text/],
    ['PK\x03\x04', /Word/],
    ['%PDF-1.7', /PDF/],
  ])('for the document %j', (start, message) => expect(refusal(Buffer.from(start))).toMatch(message));

  it('and an added line has no comments of other programs', () => {
    expect(echo('let eps = 4; x > 0', { extraLines: ['x < 1 // eps'] })).toBe(echo('x > 0; x < 1/4'));
  });
});
