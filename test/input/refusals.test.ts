import { describe, expect, it } from 'vitest';
import { refusal } from './helpers.js';

function refuses(title: string, cases: [string, RegExp][]): void {
  describe(title, () => it.each(cases)('%j', (source, cause) => expect(refusal(source)).toMatch(cause)));
}

refuses('what is not a real algebraic condition', [
  ['x = 0\n𝑦 => 1', /^2:3 '=>' may compare or imply/],
  ['y = exp(x)', /^1:5 the function 'exp' is not supported/],
  ['y = \\log x', /LaTeX command '\\log'/],
  ['y = 2^x', /variable in an exponent/],
  ['y = 2 + 3I', /'I' is complex/],
  ['y = x/(1 - 1)', /division by zero/],
  ['y = 0^-1', /division by zero/],
  ['y = 1,5*x', /^1:6 '1,5' looks like a decimal comma/],
  ['0,5*x = y', /decimal comma/],
  ['x = 1,5y > 0', /decimal comma/],
  ['let a = (0,5); x = a', /decimal comma/],
  ['x = y; center: 0,5 0,25', /decimal comma/],
  ['x = y; center: 0,5, 0,25', /got 4.*decimal comma/],
]);

refuses('ambiguous text', [
  ['xy = 1', /^1:1 'xy' may be one variable or a product.*variables:/],
  ['x1x2 = 1', /one variable or a product/],
  ['variables: a, b, ab, c; abc = 1', /may be a\*b\*c or ab\*c/],
  ['x + \u0445 = 1', /not a Latin or Greek name/],
  ['y = 1/2x', /^1:8 a product after \/ is ambiguous/],
  ['y = x/2 z', /ambiguous/],
  ['y = x^2^3', /power of a power/],
  ['y = 2\\frac{1}{2}', /number before a fraction/],
  ['y = 1 000', /operator between '1' and '000'/],
  ['y = x 2', /operator between/],
  ['y = 1.5d-3', /'1.5d-3' is ambiguous/],
  ['variables: e, y; y = 2e-3', /'2e-3' is ambiguous/],
  ['x(1) = 2', /function call.*x\[1\]/],
  ['f(x + 1) = 2', /function call/],
  ['let p = x^2; p(x + 1) = 2', /function call/],
  ['f = x^2 - 1', /write 'let f = ...'/],
  ['p := x^2 - 1', /write 'let p = ...'/],
  ['2e1 + e1^2 = 0', /^1:1 '2e1' is ambiguous/],
  ['x = 1.5 e3', /'1.5 e3' is ambiguous/],
  ['x != y != z', /chain of !=/],
  ['x^2 + y^2 = 1 x > 0', /^1:15 this may start a new item/],
  ['x = 1\n- y\n+ z = 0', /^2:1 this line may continue/],
]);

refuses('malformed text', [
  ['', /^1:1 the problem has no variables/],
  ['1 = 1', /no variables/],
  ['x^2 + y^2 - 1', /^1:13 expected a relation/],
  ['x = 0\n- y', /^2:3 expected a relation/],
  ['x + = 1', /^1:5 expected a number, a variable or a bracket, got '='/],
  ['x =', /^1:3 expected a number/],
  ['y = (x + 1', /^1:5 this '\(' is never closed/],
  ['(y = x + 1', /^1:1 this '\(' is never closed/],
  ['y = (x + 1]', /expected '\)', got '\]'/],
  ['y = x)', /^1:6/],
  ['y = (x)_1', /^1:8 .*subscript/],
  ['y = x @ 2', /^1:7 unexpected character '@'/],
  ['variables: x, y\nx2 + y = 0', /^2:1 unknown name 'x2'.*x\^2/],
  ['variables: x, x', /^1:15 the variable 'x' is listed twice/],
  ['variables:', /expected the name of a variable/],
  ['variables x, y', /expected a colon/],
  ['x = 0\ncolour: red', /^2:1 unknown keyword 'colour'/],
  ['x = 0\ncenter: 1\ncentre: 2', /^3:1 'center:' is given twice/],
  ['let a = 1; let a = 2; x = a', /defined twice/],
  ['variables: x; let x = 2', /both a variable and a defined name/],
  ['let a = a + 1; x = a', /used before it is defined/],
  ['x = 0; exponent: 1.5', /whole number/],
  ['x = 0; expect components: -1', /0 or more/],
  ['x = 0; space: complex', /'affine' or 'projective'/],
  ['2\nx + y;\nx - y;', /looks like phcpack input/],
]);

refuses('settings that do not fit', [
  ['x = y\ncenter: 1', /^2:1 expected one centre coordinate for each variable \(x, y\), got 1/],
  ['x = y\ncenter: 1, x', /^2:12 expected a number/],
  ['x = y\nexponent: 1\ndenominator: x^2 + 1', /^3:1 .*got both/],
  ['x = y\ndenominator: x - x', /^2:1 expected a nonzero denominator/],
  ['x*y^3 != 0\nexponent: 2', /^2:1 .*degree 4: write at least 3/],
  ['x = y\ndimension: 2', /^2:1 .*dimension 2: expected 1/],
  ['x = y; 2x = 2y; 0 = 0; dimension: 0', /dimension 0: expected 1/],
  ['x > y; dimension: 1', /expected 2/],
  ['space: projective\nx = 0', /^1:1 .*at least 2 variables/],
  ['space: projective\nx = y + 1', /^2:1 this line is not homogeneous/],
  ['space: projective\nx*(y + 1) != 0', /^2:1 this line is not homogeneous/],
  ['space: projective\nx*y^2 > 0', /^2:1 .*odd degree/],
  ['space: projective\nx = y\nexponent: 1', /^3:1 .*no exponent or denominator/],
]);

it('names an extra line in place of a line number', () => {
  expect(refusal('variables: x', { extraLines: ['y != 0'] })).toMatch(/^in 'y != 0': unknown name 'y'/);
});
