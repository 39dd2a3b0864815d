// The results of the public functions.
import type { ConnectResult as BareConnectResult } from '../api/connect.js';
import type { CountResult as BareCountResult } from '../api/count.js';
import type { Narrowable } from '../api/narrowable.js';
import type { Result as BareResult } from '../api/result.js';
import type { SweepResult as BareSweepResult } from '../api/sweep.js';
import type { PlotResult as BarePlotResult } from '../report/plot.js';

interface Warned {
  /** Input and options that were accepted, but may have been meant otherwise. */
  readonly warnings: readonly string[];
}

/** A locator's count is one too, and has no warnings. */
export type Result = Narrowable<BareResult & Partial<Warned>>;
export type VerifyResult = Narrowable<BareResult & Warned>;
export type CountResult = Narrowable<BareCountResult & Warned>;
export type ConnectResult = Narrowable<BareConnectResult & Warned>;
export type SweepResult = BareSweepResult & Warned;
export type PlotResult = Narrowable<BarePlotResult & Warned>;
