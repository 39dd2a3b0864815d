// A misspelt option would be ignored in silence, and a run would go on without its timeout.
import type { ConnectOptions } from '../api/connect.js';
import type { CountOptions } from '../api/count.js';
import type { SweepOptions } from '../api/sweep.js';
import type { VerifyOptions } from '../api/verify.js';
import { quote } from '../input/input-error.js';
import { closest } from '../input/text/spelling.js';
import type { PlotOptions } from '../report/plot.js';

/** Each option, and whether it goes to the operation as it is. */
type Table<Options> = Record<keyof Options, boolean>;

const STOP = { timeout: false, signal: false, maxMemory: false, onProgress: false };
const SEARCH = {
  ...STOP,
  threads: true,
  digits: true,
  seed: true,
  proof: true,
  state: true,
  resume: true,
  queue: true,
};

const KNOWN = {
  count: { ...SEARCH, allLinks: true, shape: true } satisfies Table<CountOptions>,
  sweep: { ...SEARCH, resolution: true } satisfies Table<SweepOptions>,
  connect: { ...SEARCH, tolerance: true } satisfies Table<ConnectOptions>,
  verify: {
    ...STOP,
    ...{ threads: true, digits: true, arithmetic: true, allLinks: true, problem: false },
  } satisfies Table<VerifyOptions>,
  plot: {
    ...STOP,
    threads: true,
    format: true,
    title: true,
    window: true,
    plain: true,
  } satisfies Table<PlotOptions>,
};

export function sortOptions<Options extends object>(
  name: keyof typeof KNOWN,
  options: Options,
): { data: Options; warnings: string[] } {
  const known = Object.keys(KNOWN[name]);
  const data = Object.entries(KNOWN[name])
    .filter(([, isData]) => isData)
    .map(([key]) => [key, options[key as keyof Options]]);
  const warnings = Object.entries(options)
    .filter(([key, value]) => value !== undefined && !known.includes(key))
    .map(([key]) => {
      const meant = closest(key, known);
      const advice = meant ? `did you mean '${meant}'?` : `its options are ${known.join(', ')}`;
      return `${name} has no option ${quote(key)}, and ignores it: ${advice}`;
    });
  return { data: Object.fromEntries(data), warnings };
}
