// The verdict, as work that can be dealt out. A certificate holds if the checker accepts each of its shares.
import type { Arithmetic } from './arithmetic/arithmetic.js';
import { decimalArithmetic } from './arithmetic/decimal.js';
import { libraryArithmetic } from './arithmetic/library.js';
import { nativeArithmetic } from './arithmetic/native.js';
import { parseCertificate } from './certificate/read.js';
import type { Certificate } from './certificate/certificate.js';
import { remembered } from './check/frame.js';
import type { Share } from './check/proof.js';
import { type Verdict, checkCertificate } from './steps/claims.js';

const DECIMAL_DIGITS = 24;

const ARITHMETICS = {
  native: (): Arithmetic => nativeArithmetic,
  'interval-arithmetic': () => libraryArithmetic,
  decimal: () => decimalArithmetic(DECIMAL_DIGITS),
};

export interface CheckJob {
  /** It has passed the schema, or is text that all shares read at the same time. */
  readonly certificate: Certificate | string;
  readonly arithmetic: keyof typeof ARITHMETICS;
}

/** @throws Rejection if the text is no certificate. */
export const certificateOf = remembered(({ certificate }: CheckJob) =>
  typeof certificate === 'string' ? parseCertificate(certificate) : certificate,
);

/** `watch.poll` may end the check by throwing. @throws Rejection, or RangeError at a cap of the checker. */
export async function checkShare(
  job: CheckJob,
  { index, ...rest }: Share,
  watch: { poll(): void },
): Promise<Verdict> {
  // The checker knows no watch, but it asks at each node and path whose share that is.
  const watched: Share = {
    ...rest,
    get index() {
      watch.poll();
      return index;
    },
  };
  return checkCertificate(certificateOf(job), ARITHMETICS[job.arithmetic](), watched);
}
