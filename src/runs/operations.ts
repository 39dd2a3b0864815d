// All work that can take long, as functions of plain data, so that any thread can do it.
import { certify } from '../api/certify.js';
import { type ConnectOptions, connect } from '../api/connect.js';
import { type CountOptions, count } from '../api/count.js';
import type { Point } from '../api/point.js';
import {
  type ParseOptions,
  type PortableProblem,
  fromPortable,
  parseProblem,
  toPortable,
  unwrapProblem,
} from '../api/problem.js';
import type { Gap } from '../api/result.js';
import { type SweepOptions, sweep } from '../api/sweep.js';
import { type VerifyOptions, verify } from '../api/verify.js';
import { type PlotOptions, plot } from '../report/plot.js';
import { type Controls, Run } from '../search/run.js';
import { localRunner } from '../search/work/runner.js';

type Text = string | Uint8Array;

/** What an operation is given. */
export interface Inputs {
  parse: { source: Text; problem?: never; options: ParseOptions };
  count: { problem: PortableProblem; options: CountOptions };
  sweep: { problem: PortableProblem; options: SweepOptions };
  connect: { problem?: PortableProblem; certificate?: Text; from: Point; to: Point; options: ConnectOptions };
  verify: { problem?: PortableProblem; certificate: Text; options: VerifyOptions };
  plot: { problem?: never; certificate: Text; options: PlotOptions };
  /** Checks and describes the routing points of a proof whose search was ended from outside. */
  salvage: { problem: PortableProblem; proof: string; gap: Gap; options: { digits?: number } };
}

export type Name = keyof Inputs;

const OPERATIONS = {
  parse: async ({ source, options }) => toPortable(parseProblem(source, options)),
  count: ({ problem, options }, controls) => count(fromPortable(problem), { ...options, ...controls }),
  sweep: ({ problem, options }, controls) => sweep(fromPortable(problem), { ...options, ...controls }),
  connect: ({ problem, certificate, from, to, options }, controls) => {
    const source = typeof certificate === 'string' ? { certificate } : certificate;
    if (source) controls.onProgress?.({ stage: 'check', cells: 0, pending: 1 });
    return connect(source ?? fromPortable(problem!), from, to, { ...options, ...controls });
  },
  verify: ({ problem, certificate, options }, controls) =>
    verify(certificate, { ...options, ...controls, problem: problem && fromPortable(problem) }),
  plot: ({ certificate, options }, controls) => plot(certificate, { ...options, ...controls }),
  salvage: ({ problem, proof, gap, options: { digits } }) => {
    const { problem: exact, expectations } = unwrapProblem(fromPortable(problem));
    const wanted = { expectations, digits, matrices: false };
    return certify(exact, { proof: JSON.parse(proof), gap }, new Run(localRunner(), {}), wanted);
  },
} satisfies { [N in Name]: (input: Inputs[N], controls: Controls) => Promise<unknown> };

export type Output<N extends Name> = Awaited<ReturnType<(typeof OPERATIONS)[N]>>;

export type Request<N extends Name = Name> = { [K in N]: { readonly name: K } & Inputs[K] }[N];

/** @throws InputError, or Stopped where an operation has no partial output of its own. */
export function operate<N extends Name>(request: Request<N>, controls: Controls): Promise<Output<N>> {
  const operation = OPERATIONS[request.name] as (input: unknown, controls: Controls) => Promise<Output<N>>;
  return operation(request, controls);
}
