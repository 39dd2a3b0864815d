// The bytes of a certificate's file, as text for the checker.
import type { Certificate } from '../trusted/certificate/certificate.js';
import { LIMITS } from '../trusted/certificate/limits.js';
import { checkLimit, checkOpening, parseCertificate, rejectionFor } from '../trusted/certificate/read.js';
import { Rejection, demand } from '../trusted/rejection.js';

/** JSON starts with an ASCII character, so UTF-16 shows in a byte-order mark or a zero byte. */
export function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

/** Reads JSON in UTF-8 or UTF-16, gzipped or not. @throws Rejection unless it is a certificate. */
export async function readCertificate(bytes: Uint8Array): Promise<Certificate> {
  checkLimit(bytes.length, LIMITS.size, 'bytes');
  demand(bytes.length > 0, 'format', 'expected a certificate, got an empty file');
  const gzipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const stream = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream();
  const reader = (gzipped ? stream.pipeThrough(new DecompressionStream('gzip')) : stream).getReader();
  let decoder: TextDecoder | undefined;
  let [text, size] = ['', 0];
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      checkLimit((size += chunk.value.length), LIMITS.unpackedSize, 'bytes when unpacked');
      decoder ??= new TextDecoder(encodingOf(chunk.value), { fatal: true });
      text += decoder.decode(chunk.value, { stream: true });
    }
    text += decoder?.decode() ?? '';
  } catch (error) {
    await reader.cancel().catch(() => undefined);
    if (!gzipped && !(error instanceof Rejection))
      checkOpening(new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, 1024)));
    throw rejectionFor(error, gzipped ? 'gzipped UTF-8' : 'UTF-8');
  }
  return parseCertificate(text);
}
