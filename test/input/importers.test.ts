import { describe, expect, it } from 'vitest';
import { type Format, parseProblem } from '../../src/input/parse.js';
import { echo, refusal } from './helpers.js';
import { SAMPLES } from './samples.js';

function importer(format: Format, reads: [string, string][], refuses: [string, RegExp][]): void {
  describe(format, () => {
    it.each(reads)('reads %j', (source, expected) => expect(echo(source, { format })).toBe(expected));
    it.each(refuses)('refuses %j', (source, cause) => expect(refusal(source, { format })).toMatch(cause));
  });
}

describe.each(SAMPLES)('$fileName', ({ fileName, format, text }) => {
  const circle = 'variables: x, y; x^2 + y^2 - 1/4 = 0';

  it('is read by its extension, or by the format that is asked for', () => {
    expect(echo(text, { fileName: `some/${fileName.toUpperCase()}` })).toBe(circle);
    expect(echo(text, { fileName: 'other.ms', format })).toBe(circle);
    expect(echo(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'), { fileName })).toBe(circle);
  });

  it('takes extra native lines', () => {
    const extraLines = ['xy != 0', 'center: 1/2, 1/3'];
    expect(echo(text, { format, extraLines })).toBe(`${circle}; x*y != 0; center: 1/2, 1/3`);
  });

  if (format === 'realconn') return;
  it('is recognised in the error when it is read as native', () => {
    expect(refusal(text)).toContain(`looks like ${format} input`);
  });
});

it('takes the title from the comments of the format', () => {
  const titles = SAMPLES.map(({ text, format }) => parseProblem(text, { format }).title);
  expect(titles).toEqual(['A circle', 'A circle', undefined, undefined, 'A circle']);
});

it('refuses an unknown format', () => {
  expect(refusal('x = 0', { format: 'maple' as Format })).toMatch(/^unknown format 'maple'/);
});

importer(
  'bertini',
  [
    [
      'variable_group y; variable_group x; function g, f; f = x; g = f - y;',
      'variables: y, x; -y + x = 0; x = 0',
    ],
    [
      'hom_variable_group x_0, x_1; function f; f = x_0*x_1;',
      'variables: x0, x1; space: projective; x0*x1 = 0',
    ],
    ['variable_group i, e; function f; f = (2 + 0.0*I)*i - 2e-1*e;', 'variables: i, e; 2*i - 1/5*e = 0'],
    [
      'INPUT;\nvariable x; subfunction s; function f; s = -x^2; f = s;\nEND\nnotes?',
      'variables: x; -x^2 = 0',
    ],
  ],
  [
    [
      'CONFIG\nMPType: 2;\nEND;\nINPUT\nvariable_group x;\nfunction f;\nf = x + I;\nEND;',
      /^7:9 .*'I' is complex/,
    ],
    ['variable_group x; function f; f = exp(x);', /function 'exp'/],
    ['variable_group x; function f; f = 2x;', /operator between/],
    ['variable_group x, y; function f; f = xy;', /unknown name 'xy'/],
    ['variable_group x; function f, g; f = x;', /'g' is declared but never assigned/],
    ['variable_group x; function f; f = x; f = 1;', /twice/],
    ['variable_group x; function f; f = x', /does not end with ';'/],
    ['variable_group x; pathvariable t;', /homotopy/],
    ['variable_group x; random c;', /no fixed value/],
    ['variable_group I;', /constant in Bertini/],
    ['hom_variable_group x, y; variable_group z;', /products with projective spaces/],
    ['CONFIG\nTrackType: 1;', /no 'END;'/],
    ['', /variable_group x, y/],
  ],
);

importer(
  'phcpack',
  [
    ['2\n y**2 - x;\n x\n - 1E9/-8.E+8*y;', 'variables: y, x; y^2 - x = 0; 5/4*y + x = 0'],
    [' 1\n(1.5E+00 - 0.0E+00*i)*x;\nTITLE : a line; really', 'variables: x; 3/2*x = 0'],
  ],
  [
    ['x + y;', /number of polynomials/],
    ['2\nx + y;', /^1:1 expected 2 polynomials.*got 1/],
    ['1\nx + y;', /expected 1 variables, got 2.*'1 2'/],
    ['1\nx + 2*i;', /^2:7 .*'i' is complex/],
    ['1\nx^0*I;', /'I' is complex/],
    ['1 2\nx + e;', /power of ten/],
    ['1\n;', /^2:1 expected a number/],
  ],
);

importer(
  'msolve',
  [
    ['y, x_1, e\n0\n-2/3*y^2,2*x_1\n+1,\ne,\n', 'variables: y, x1, e; -2/3*y^2 = 0; 2*x1 + 1 = 0; e = 0'],
    ['x\n0', 'variables: x'],
  ],
  [
    ['x,y\n65521\nx+y', /^2:1 the characteristic is '65521'.*characteristic 0/],
    ['x,y\nx+y', /^2:1 expected a line with the characteristic/],
    ['x,y\n0\nx+y\nx-y', /^4:1 expected an operator/],
    ['x,y\n0\nx-0,5*y', /decimal comma/],
    ['x,y\n0\nx+z', /^3:3 unknown name 'z'/],
    ['', /expected a name/],
  ],
);
