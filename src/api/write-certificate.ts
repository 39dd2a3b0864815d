import type { Certificate } from '../trusted/certificate/certificate.js';

function withSortedKeys(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(withSortedKeys);
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  // Trees hold no objects and are most of a certificate, so they are not copied.
  return Object.fromEntries(entries.map(([key, x]) => [key, key === 'trees' ? x : withSortedKeys(x)]));
}

/** Compact JSON that depends on the values alone, not on the order of keys. −0 is written as the same number 0. */
export function serializeCertificate(certificate: Certificate): string {
  const { format, problem, claims, proof } = withSortedKeys(certificate) as Certificate;
  return `${JSON.stringify({ format, problem, claims, proof })}\n`;
}
