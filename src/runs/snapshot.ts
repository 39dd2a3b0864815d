// Copies of the proof so far, for a search that may be ended without a chance to write it.
import type { Summary } from '../api/result.js';
import { summaryOf } from '../api/summary.js';
import { jsonText } from '../api/write-certificate.js';
import type { Controls } from '../search/run.js';
import { sizeOf } from '../search/work/size.js';
import type { Step } from '../trusted/certificate/certificate.js';

/** The proofs are JSON text, which another thread takes over at little cost. */
export interface Snapshot {
  readonly proof: string;
  readonly summary: Summary;
  /** The same proof with every tree open, and no census. It is quick to read, and has all routing points. */
  readonly outline: string;
}

/** The first comes after so long, or after this share of a timeout. */
const [FIRST_PAUSE_MS, FIRST_SHARE] = [3000, 1 / 3];
const LEAST_PAUSE_MS = 250;
/** A pause lasts so many times as long as the snapshot before it, which bounds their share of the run. */
const PAUSE_FACTOR = 100;
/** More could not be written, and perhaps gzipped, in the time that a stop allows. It is about 30 MB. */
const MOST_NODES = 400_000;

function withoutCompleteness(key: string, value: unknown[]): unknown {
  if (key === 'trees') return value.map(() => [['open']]);
  return key === 'census' ? undefined : value;
}

function snapshotOf(proof: Step): Snapshot {
  const outline = JSON.stringify(proof, withoutCompleteness);
  if (sizeOf(proof).nodes > MOST_NODES)
    return { proof: outline, summary: summaryOf(JSON.parse(outline)), outline };
  return { proof: jsonText(proof), summary: summaryOf(proof), outline };
}

/** Takes a snapshot now and then, and always before the check of a run that is not short. */
export function snapshotTaker(store: (snapshot: Snapshot) => void, timeout = Infinity): Controls['onProof'] {
  const first = performance.now() + Math.min(FIRST_PAUSE_MS, FIRST_SHARE * 1000 * timeout);
  let due = first;
  return (proofSoFar, stage) => {
    const start = performance.now();
    if (start < (stage === 'check' ? first : due)) return;
    store(snapshotOf(proofSoFar()));
    const end = performance.now();
    due = end + Math.max(LEAST_PAUSE_MS, PAUSE_FACTOR * (end - start));
  };
}
