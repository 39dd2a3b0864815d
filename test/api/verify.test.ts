import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import type { Certificate } from '../../src/trusted/certificate/certificate.js';
import { type CountResult, InputError, count, verify } from '../../src/index.js';

const ARCS = 'x^2 + y^2 = 1; x != 0';

let counted: CountResult;
beforeAll(async () => void (counted = await count(ARCS, { allLinks: true, digits: 20 })));

function altered(change: (certificate: Certificate) => void): string {
  const certificate = JSON.parse(counted.certificate);
  change(certificate);
  return JSON.stringify(certificate);
}

test('verify gives the result of count, from text, bytes and gzip', async () => {
  const { certificate, ...result } = counted;
  for (const source of [certificate, new TextEncoder().encode(certificate), gzipSync(certificate)])
    expect(await verify(source, { digits: 20 })).toEqual(result);
});

test.each<[string, () => string]>([
  ['format', () => ''],
  ['format', () => '{"format": 1}'],
  ['theorem', () => altered(({ claims }) => (claims.components = 1))],
  ['theorem', () => altered(({ proof }) => (proof.cover.trees[0] = [['open']]))],
  ['limits', () => altered(({ problem }) => problem.equations[0].terms[0].push(1))],
])('a certificate that breaks the rule %s is rejected, not thrown', async (rule, text) => {
  const result = await verify(text());
  expect(result).toMatchObject({
    status: 'rejected',
    rejection: { rule },
    components: null,
    routingPoints: [],
  });
});

test("another problem's certificate is rejected, and its problem is shown", async () => {
  const result = await verify(counted.certificate, { problem: `${ARCS}; y != 0` });
  expect(result).toMatchObject({ rejection: { rule: 'problem' }, problem: counted.problem });
});

test("the caller's own mistakes are thrown", async () => {
  await expect(verify(JSON.parse(counted.certificate))).rejects.toThrow(InputError);
  await expect(verify(counted.certificate, { problem: 'x => 1' })).rejects.toThrow(InputError);
  await expect(verify(counted.certificate, { arithmetic: 'exact' as 'native' })).rejects.toThrow(InputError);
});
