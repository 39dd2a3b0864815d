// The public API. It runs wherever JavaScript does; node.ts adds worker threads.
import { directly, provideExecutor } from './runs/executor.js';

provideExecutor(directly);

export type { ConnectOptions } from './api/connect.js';
export type { CountOptions } from './api/count.js';
export { type GeometryOptions, type LocalGeometry, localGeometry } from './api/local-geometry.js';
export {
  type Answer,
  type Connection,
  type Locator,
  type PlaceOptions,
  createLocator,
} from './api/locator.js';
export type { ArithmeticName, Progress } from './api/options.js';
export type { PlotOptions } from './report/plot.js';
export type { Point } from './api/point.js';
export {
  type Expectations,
  type Format,
  type ParseOptions,
  type Problem,
  type ProblemInput,
  buildProblem,
  parseProblem,
} from './api/problem.js';
export type {
  Bounds,
  Component,
  CountedSet,
  Estimate,
  Enclosure,
  Expectation,
  Gap,
  Parameter,
  PlacedPoint,
  RoutingFactor,
  RoutingPoint,
  Summary,
  SweepPiece,
} from './api/result.js';
export type { SweepOptions } from './api/sweep.js';
export type { VerifyOptions } from './api/verify.js';
export { InputError } from './input/input-error.js';
export { connect, count, plot, sweep, verify } from './runs/functions.js';
export type { ConnectResult, CountResult, PlotResult, Result, SweepResult } from './runs/results.js';
