import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readCertificate } from '../../src/api/read-certificate.js';
import { serializeCertificate } from '../../src/api/write-certificate.js';
import { LIMITS } from '../../src/trusted/certificate/limits.js';
import { parseCertificate } from '../../src/trusted/certificate/read.js';
import { sampleCertificate, sampleWith } from './sample.js';

const text = serializeCertificate(sampleCertificate());
const rejection = (cause: string): object => ({
  name: 'Rejection',
  rule: 'format',
  reason: expect.stringContaining(cause),
});

test.each([
  ['plain', Buffer.from(text)],
  ['with a BOM', Buffer.from(`\uFEFF${text}`)],
  ['gzipped', gzipSync(text)],
  ['gzipped with a BOM', gzipSync(`\uFEFF${text}`)],
  ['in UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['in UTF-16 without a BOM', Buffer.from(text, 'utf16le')],
  ['in big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['in gzipped UTF-16', gzipSync(Buffer.from(`\uFEFF${text}`, 'utf16le'))],
])('a file is read %s', async (_, bytes) => {
  expect(await readCertificate(bytes)).toStrictEqual(sampleCertificate());
});

test.each([
  ['an empty file', Buffer.alloc(0), 'empty file'],
  ['a problem file', Buffer.from('x^2 + y^2 = 1'), 'looks like a problem file'],
  ['a problem file in Latin-1', Buffer.from('x² = 1', 'latin1'), 'looks like a problem file'],
  ['a problem in braces', Buffer.from('{x > 0, y > 0}'), 'looks like a problem file'],
  ['cut-off JSON', Buffer.from(text.slice(0, -20)), 'expected JSON'],
  ['cut-off gzip', gzipSync(text).subarray(0, -20), 'expected gzipped UTF-8'],
  ['Latin-1', Buffer.from(text.replace('"x"', '"é"'), 'latin1'), 'expected UTF-8'],
  ['a number past the doubles', Buffer.from(text.replace('1e+300', '1e999')), 'finite'],
  ['deep nesting', Buffer.from('['.repeat(1e6)), 'levels of nesting'],
])('%s is refused', async (_, bytes, cause) => {
  await expect(readCertificate(bytes)).rejects.toMatchObject(rejection(cause));
});

test('unpacking stops at the limit', async () => {
  const member = gzipSync(Buffer.alloc(LIMITS.unpackedSize / 16, ' '));
  const bytes = Buffer.concat(Array<Buffer>(1000).fill(member));
  await expect(readCertificate(bytes)).rejects.toMatchObject(rejection('bytes when unpacked'));
});

test('a text with too many lists is refused before it is parsed', () => {
  expect(() => parseCertificate('[]'.repeat(LIMITS.containers + 1))).toThrow('lists and objects');
});

test('a BOM is dropped only at the start', () => {
  expect(() => parseCertificate(text.replace('"x"', '"\uFEFFx"'))).toThrow('expected a name');
});

test('objects are nesting, and what a string holds is not', () => {
  const many = (part: string) => part.repeat(LIMITS.jsonDepth + 1);
  expect(() => parseCertificate(`{"\\\\":${many('{"a":')}`)).toThrow('levels of nesting');
  expect(() => parseCertificate(`{"a":${many('{"a":')}`)).toThrow('levels of nesting');
  expect(() => parseCertificate(`{"\\"${many('[')}":[${many('{},')}0]}`)).toThrow(/^format: format: missing/);
});

test('brackets and escaped quotes inside strings are not nesting', () => {
  const certificate = sampleWith('claims.gaps.0.message', `\\"${'['.repeat(50)}`);
  expect(parseCertificate(`\uFEFF${serializeCertificate(certificate)}`)).toStrictEqual(certificate);
});
