import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serializeCertificate } from '../../src/api/write-certificate.js';
import { parseCertificate } from '../../src/trusted/certificate/read.js';
import type { Certificate } from '../../src/trusted/certificate/certificate.js';
import { sampleCertificate, sampleWith } from './sample.js';

const text = serializeCertificate(sampleCertificate());

test('the text is one line, with the top-level keys in their fixed order', () => {
  expect(text).toMatch(/^\{"format":[^\n]*\}\n$/);
  expect(Object.keys(JSON.parse(text))).toEqual(['format', 'problem', 'claims', 'proof']);
});

test('the order in which keys were set does not show', () => {
  const reversed = JSON.parse(text, (_, value: unknown) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
  ) as Certificate;
  expect(serializeCertificate(reversed)).toBe(text);
});

test('every finite double reads back as the same real number', () => {
  const survives = (x: number): boolean => {
    const written = serializeCertificate(sampleWith('proof.points.0.origin.0', x));
    return parseCertificate(written).proof.points[0].origin[0] === x;
  };
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(fc.property(finite, survives), { seed: 1, examples: [[-0]] });
});
