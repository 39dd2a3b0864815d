// Certificates are untrusted. Each function here throws a Rejection with the rule 'format' unless it gets one.
import { getDotPath, safeParse } from 'valibot';
import { Rejection, demand } from '../rejection.js';
import { LIMITS } from './limits.js';
import { certificateSchema } from './schema.js';
import type { Certificate } from './certificate.js';

const RULE = 'format';

/** Text from a file, cut short and unable to steer a terminal. */
const printable = (text: string): string => text.slice(0, 240).replace(/[^ -~]/g, '?');

export function checkLimit(amount: number, limit: number, what: string): void {
  if (amount > limit) throw new Rejection(RULE, `expected at most ${limit} ${what}, got more`);
}

/** Returns the value itself, once it is known to have the shape of a certificate. */
export function validateCertificate(value: unknown): Certificate {
  const issue = safeParse(certificateSchema, value, { abortEarly: true }).issues?.[0];
  if (!issue) return value as Certificate;
  const surplus = issue.expected === 'never' ? 'unknown key or surplus entry' : undefined;
  const cause = surplus ?? (issue.input === undefined ? 'missing' : issue.message);
  throw new Rejection(RULE, `${printable(getDotPath(issue) ?? 'the certificate')}: ${printable(cause)}`);
}

const [QUOTE, BACKSLASH, COMMA, LIST, LIST_END, OBJECT, OBJECT_END] = [...'"\\,[]{}'].map((c) =>
  c.charCodeAt(0),
);

/** Bounds the memory that JSON.parse will take. */
function checkStructure(text: string): void {
  let [depth, deepest, containers, commas, quoted] = [0, 0, 0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c === QUOTE) quoted = !quoted;
    else if (quoted) i += c === BACKSLASH ? 1 : 0;
    else if (c === COMMA) commas++;
    else if (c === LIST_END || c === OBJECT_END) depth--;
    else if (c === LIST || c === OBJECT) {
      deepest = Math.max(deepest, ++depth);
      containers++;
    }
  }
  checkLimit(deepest, LIMITS.jsonDepth, 'levels of nesting');
  checkLimit(containers, LIMITS.containers, 'lists and objects');
  checkLimit(commas, LIMITS.commas, 'entries');
}

export function rejectionFor(error: unknown, expected: string): Rejection {
  if (error instanceof Rejection) return error;
  return new Rejection(RULE, `expected ${expected}: ${printable((error as Error).message)}`);
}

export function checkOpening(text: string): void {
  const advice = 'if it is a problem, make its certificate with count';
  demand(
    !/^\s*([^\s{]|\{\s*[^\s"}])/.test(text),
    RULE,
    `expected a certificate, which is a JSON object, but this looks like a problem file or other text: ${advice}`,
  );
}

export function parseCertificate(text: string): Certificate {
  checkLimit(text.length, LIMITS.unpackedSize, 'characters');
  checkStructure(text);
  checkOpening(text);
  try {
    return validateCertificate(JSON.parse(text.replace(/^\uFEFF/, '')));
  } catch (error) {
    throw rejectionFor(error, 'JSON');
  }
}
