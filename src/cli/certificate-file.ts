// Where certificates go, and what they may replace.
import { existsSync, mkdtempSync, statSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { basename, join, parse } from 'node:path';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import type { CountResult } from '../api/count.js';
import { encodingOf } from '../api/read-certificate.js';
import { LIMITS } from '../trusted/certificate/limits.js';
import { FORMAT } from '../trusted/certificate/certificate.js';
import { InputError } from '../input/input-error.js';
import { STDIN, checkWritable, readBytes, writeAtomically } from './files.js';

/** The byte of a gzip header that names the operating system, and its value for "unknown". */
const [GZIP_SYSTEM, UNKNOWN_SYSTEM] = [9, 255];

const FORMAT_KEY = new RegExp(`"format"\\s*:\\s*\\{[^{}]{0,200}"${FORMAT.name}"`);
const STATUS_KEY = /"status"\s*:\s*"(\w+)"/;

export const readCertificateBytes = (path: string): Uint8Array => readBytes(path, LIMITS.size);

/** NAME, of NAME.cert.json.gz and the like. */
export const stemOf = (path: string): string => path.replace(/(\.cert)?(\.json)?(\.gz)?$/, '');

/** NAME.cert.json beside the problem file; realconn.cert.json for a problem that has none. */
export function defaultCertificatePath(problemPath: string | undefined): string {
  if (problemPath === undefined || problemPath === STDIN) return 'realconn.cert.json';
  const { dir, name } = parse(problemPath);
  return join(dir, `${name}.cert.json`);
}

const decode = (bytes: Uint8Array): string => new TextDecoder(encodingOf(bytes)).decode(bytes);

function textOf(bytes: Uint8Array): string {
  if (bytes[0] !== 0x1f) return decode(bytes);
  try {
    const lenient = { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: LIMITS.unpackedSize };
    return decode(gunzipSync(bytes, lenient));
  } catch {
    return 'not gzip';
  }
}

/** What a file says that it is. Nothing is checked: this only decides whether it may be replaced. */
function occupantOf(path: string): 'nothing' | 'partial' | 'full' | 'other' {
  if (!existsSync(path)) return 'nothing';
  if (!statSync(path).isFile()) return 'other';
  // Both keys are near the start, unless another program has ordered them. A run that was stopped is in a hurry.
  const head = textOf(readBytes(path, 0));
  const text = FORMAT_KEY.test(head) && STATUS_KEY.test(head) ? head : textOf(readCertificateBytes(path));
  if (text === '') return 'nothing';
  if (!FORMAT_KEY.test(text)) return 'other';
  return STATUS_KEY.exec(text)?.[1] === 'partial' ? 'partial' : 'full';
}

/** To be called before a long run. @throws InputError if its certificate could not go to this path. */
export function checkCertificateTarget(path: string): void {
  if (path === devNull) return;
  if (path === STDIN || path === '') throw new InputError("expected a file's name for the certificate");
  checkWritable(path);
  if (occupantOf(path) === 'other')
    throw new InputError(`${path} exists and is not a certificate: remove it, or choose another name`);
}

/** NAME.partial.json, or the first of NAME.partial-2.json, … that holds nothing worth more. */
function partialPath(path: string): string {
  for (let number = 1; ; number++) {
    const candidate = `${stemOf(path)}.partial${number > 1 ? `-${number}` : ''}.json${path.endsWith('.gz') ? '.gz' : ''}`;
    if (['nothing', 'partial'].includes(occupantOf(candidate))) return candidate;
  }
}

type Outcome = Pick<CountResult, 'status' | 'certificate'>;

function write(path: string, { status, certificate: text }: Outcome): void {
  if (!path.endsWith('.gz')) return writeAtomically(path, text);
  const bytes = gzipSync(text, status === 'partial' ? { level: constants.Z_BEST_SPEED } : {});
  bytes[GZIP_SYSTEM] = UNKNOWN_SYSTEM;
  writeAtomically(path, bytes);
}

export interface Saved {
  readonly path: string;
  /** Why the path is not the one that was asked for. */
  readonly note?: string;
  /** The path that was asked for failed, and the certificate was rescued to a temporary folder. */
  readonly failed?: boolean;
}

/** A run that is not certified never replaces a full certificate. */
export function saveCertificate(path: string, outcome: Outcome): Saved {
  if (path === devNull) return { path };
  try {
    checkCertificateTarget(path);
    const keep = outcome.status !== 'certified' && occupantOf(path) === 'full';
    const saved = keep ? { path: partialPath(path), note: `the full certificate ${path} is kept` } : { path };
    write(saved.path, outcome);
    return saved;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const rescue = join(mkdtempSync(join(tmpdir(), 'realconn-')), basename(path));
    write(rescue, outcome);
    return { path: rescue, note: error.message, failed: true };
  }
}
