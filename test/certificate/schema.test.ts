import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { certificateJsonSchema } from '../../scripts/json-schema.js';
import { LIMITS } from '../../src/trusted/certificate/limits.js';
import { validateCertificate } from '../../src/trusted/certificate/read.js';
import { sampleCertificate, sampleWith } from './sample.js';

const TREE = 'proof.cover.trees.0';
const TERM = 'problem.equations.0.terms.0';

test('a value that uses every field is accepted unchanged', () => {
  expect(validateCertificate(sampleCertificate())).toStrictEqual(sampleCertificate());
});

test.each<[string, unknown, string]>([
  ['format.name', 'vipr', 'expected a realconn-certificate, got "vipr"'],
  ['format.version', 3, 'this realconn reads 1 and 2, not 3'],
  ['extra', 1, 'unknown key'],
  ['proof.__proto__', {}, 'unknown key'],
  ['proof.constructor', 1, 'unknown key'],
  ['proof.points', undefined, 'missing'],
  ['problem.variables.0', '\u001b[2J', 'expected a name'],
  ['problem.variables.0', '1x', 'expected a name'],
  ['problem.variables.0', 'x y', 'expected a name'],
  ['problem.equations.0.denominator', '1 ', 'expected a positive integer'],
  ['problem.variables', ['x', 'x'], 'expected distinct names'],
  ['problem.variables', Array.from({ length: 33 }, (_, i) => `x${i}`), '<=32'],
  ['problem.exponent', LIMITS.weight + 1, '<=10000'],
  ['problem.equations.0.denominator', '0', 'expected a positive integer'],
  [`${TERM}.0`, '0x10', 'expected an integer'],
  [`${TERM}.0`, '', 'expected an integer'],
  [`${TERM}.0`, '1\n', 'expected an integer'],
  [`${TERM}.0`, ' 1', 'expected an integer'],
  ['problem.equations.0.denominator', '-1', 'expected a positive integer'],
  [`${TERM}.1`, -1, '>=0'],
  [TERM, ['1', 150, 51], 'expected a degree of at most 200'],
  ['proof.center.0', '1/0', 'expected p or p/q'],
  ['proof.factorizations.0.0.power', 0, '>=1'],
  ['proof.patches.unit.powers.0', 1e9, '<=200'],
  ['proof.digits', 101, '<=100'],
  ['proof.points.0.order', 9, '<=8'],
  ['proof.points.0.origin.1', Infinity, 'expected a finite number'],
  ['proof.points.0.origin.1', NaN, 'NaN'],
  ['proof.links.0.sense', 0, '1 | -1'],
  ['proof.links.0.to', 2 ** 53, '<=9007199254740991'],
  ['proof.cover.lemmas.0.kind', 'axiom', 'axiom'],
  [`${TREE}.0`, ['trust'], 'expected one of split, narrow'],
  [`${TREE}.0.1`, 0.5, 'integer'],
  [`${TREE}.0.2`, 0, 'surplus entry'],
  [`${TREE}.1.2`, 61, '<=60'],
  [`${TREE}.1.4.0`, 0, '>=1'],
  [`${TREE}.2.1.1.0.1`, '1', 'number'],
  [`${TREE}.2.1.2`, null, 'null'],
  ['claims.gaps.0.message', 'open\ncertified', 'expected one line'],
])('%s is refused with its path and cause (case %#)', (path, value, cause) => {
  const validate = (): unknown => validateCertificate(sampleWith(path, value));
  expect(validate).toThrow(`format: ${path}: `);
  expect(validate).toThrow(cause);
});

test('an integer may have as many digits as the limit and no more', () => {
  const withDigits = (count: number): unknown =>
    validateCertificate(sampleWith(`${TERM}.0`, '7'.repeat(count)));
  expect(() => withDigits(LIMITS.integerLength)).not.toThrow();
  expect(() => withDigits(LIMITS.integerLength + 1)).toThrow(`<=${LIMITS.integerLength}`);
});

test('names may have capitals, and terms and vectors may reach their limits', () => {
  expect(() => validateCertificate(sampleWith('problem.variables.0', 'XY'))).not.toThrow();
  expect(() => validateCertificate(sampleWith('proof.points.0.origin', Array(33).fill(0)))).not.toThrow();
  expect(() => validateCertificate(sampleWith(TERM, ['1', LIMITS.degree, 0]))).not.toThrow();
});

test('version 1 has covers for poles, and none of the later lemmas, nodes and keys', () => {
  const version1 = (path: string, value: unknown) => () =>
    validateCertificate({ ...sampleWith(path, value), format: { name: 'realconn-certificate', version: 1 } });
  const unit = { powers: [], cofactors: [], sum: [] };
  expect(version1('proof.digits', 30)).not.toThrow();
  for (const cover of ['cover', 'smoothness', 'poles.0'])
    expect(
      version1(`proof.${cover}`, { lemmas: [], trees: [[['open']], [['trim', 0, 0, 16, 0], ['open']]] }),
    ).toThrow('version 1');
  const bridge = { kind: 'bridge', chart: { origin: [], axes: [], order: 1 } };
  expect(version1('proof.links.0.moves', [bridge, bridge])).not.toThrow();
  for (const paths of ['links', 'placements'])
    expect(version1(`proof.${paths}.0.moves`, [bridge, { ...bridge, exit: [0] }])).toThrow('version 1');
  const determinant = { kind: 'determinant', divisors: [], rows: [], unit, expand: false };
  for (const part of ['cover', 'singularLocus'])
    expect(version1(`proof.${part}.lemmas`, [determinant])).toThrow('version 1');
  expect(version1('proof.cover', undefined)).toThrow('version 1');
  expect(version1('proof.poles.1', { lemmas: [], sum: [] })).toThrow('version 1');
  expect(version1('proof.cover.lemmas.0', { kind: 'matrix', divisors: [], rows: [], sum: [], unit })).toThrow(
    'version 1',
  );
});

test('a later version is named before its new fields are', () => {
  expect(() =>
    validateCertificate({ format: { name: 'realconn-certificate', version: 3 }, steps: [] }),
  ).toThrow('format.version');
});

test('messages are short and printable whatever the file holds', () => {
  const noise = '\u001b[2J\n'.repeat(1000);
  for (const value of [sampleWith(noise, 1), sampleWith('proof.digits', noise), noise, null, []]) {
    expect(() => validateCertificate(value)).toThrow(/^format: [ -~]{1,500}$/);
  }
});

test('the shipped JSON Schema is current (npm run schema)', () => {
  const shipped = readFileSync(new URL('../../schema/certificate.schema.json', import.meta.url), 'utf8');
  expect(JSON.parse(shipped)).toEqual(certificateJsonSchema());
});

test('a trim cuts within its cell', () => {
  const trim = (from: number, to: number) => () =>
    validateCertificate(sampleWith(`${TREE}.0`, ['trim', 0, from, to, 0]));
  expect(trim(-16, 16)).not.toThrow();
  expect(trim(-17, 0)).toThrow('>=-16');
  expect(trim(0, 17)).toThrow('<=16');
});
