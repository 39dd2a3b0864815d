import type { Certificate } from '../trusted/certificate/certificate.js';
import { remembered } from '../trusted/check/frame.js';

/** Trees are most of a certificate. They hold no objects and never change, so each is written once. */
const treeText = remembered((tree: object) => JSON.stringify(tree));

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const holdsObjects = (list: unknown[]): boolean =>
  list.some((x) => (Array.isArray(x) ? holdsObjects(x) : isObject(x)));

function objectText(value: object, keys: readonly string[]): string {
  const members = keys.flatMap((key) => {
    const part = value[key as never] as object[] | undefined;
    if (part === undefined) return [];
    return `${JSON.stringify(key)}:${key === 'trees' ? `[${part.map(treeText).join()}]` : jsonText(part)}`;
  });
  return `{${members.join()}}`;
}

/** Compact JSON that depends on the values alone, not on the order of keys. −0 is written as the same number 0. */
export function jsonText(value: unknown): string {
  if (!Array.isArray(value))
    return isObject(value) ? objectText(value, Object.keys(value).sort()) : (JSON.stringify(value) ?? 'null');
  return holdsObjects(value) ? `[${value.map(jsonText).join()}]` : JSON.stringify(value);
}

export const serializeCertificate = (certificate: Certificate): string =>
  `${objectText(certificate, ['format', 'problem', 'claims', 'proof'])}\n`;
