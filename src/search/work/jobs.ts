// The kinds of work that can run anywhere. Jobs, tasks and results are plain JSON data.
import { nativeArithmetic } from '../../trusted/arithmetic/native.js';
import { decodePolynomial, decodeProblem, encodePolynomial } from '../../trusted/certificate/codec.js';
import type {
  ChartJson,
  Choices,
  Link,
  PolynomialJson,
  ProblemJson,
  Proof,
} from '../../trusted/certificate/types.js';
import type { Context } from '../../trusted/check/chart.js';
import { remembered } from '../../trusted/check/frame.js';
import type { Target, Witness } from '../../trusted/check/lemmas.js';
import { checkPatches } from '../../trusted/check/patches.js';
import { deriveSetting } from '../../trusted/check/setting.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { type ComplexPoint, Family, type PathTask } from '../census/family.js';
import { type SettleTask, type Settled, Settler } from '../census/settle.js';
import { type Unit, type UnitResult, runUnit } from '../cover/unit.js';
import { type Departure, landingsOf, traceLink } from '../links/departures.js';
import type { Home } from '../lemmas/source.js';
import type { Watch } from '../watch.js';

/** What determines the setting. */
export interface Ground extends Choices {
  readonly problem: ProblemJson;
  readonly patches?: Proof['patches'];
}

type MatrixJson = readonly (readonly PolynomialJson[])[];

type WitnessJson =
  | { readonly polynomial: PolynomialJson; readonly others?: readonly number[] }
  | { readonly entries: MatrixJson }
  | { readonly rows: MatrixJson };

export interface Work {
  cover: {
    job: { ground: Ground; target: Target; witnesses: WitnessJson[]; homes: readonly (Home | null)[] };
    task: Unit;
    result: UnitResult;
  };
  link: { job: { ground: Ground; points: ChartJson[]; all: boolean }; task: Departure; result: Link | null };
  path: { job: { ground: Ground; perturbed: boolean }; task: PathTask; result: ComplexPoint | null };
  settle: { job: Ground; task: SettleTask; result: Settled };
}

export type Kind = keyof Work;
type Performer<K extends Kind> = (task: Work[K]['task'], watch: Watch) => Work[K]['result'];

export const contextOf = remembered((ground: Ground): Context => {
  const setting = deriveSetting(decodeProblem(ground.problem), ground);
  return { setting, arithmetic: nativeArithmetic, patches: checkPatches(setting, ground.patches) ?? [] };
});

export const encodeWitness = remembered((witness: Witness): WitnessJson => {
  if (witness instanceof Polynomial) return { polynomial: encodePolynomial(witness) };
  if ('entries' in witness) return { entries: witness.entries.map((row) => row.map(encodePolynomial)) };
  if ('rows' in witness) return { rows: witness.rows.map((row) => row.map(encodePolynomial)) };
  return { polynomial: encodePolynomial(witness.polynomial), others: witness.others };
});

const decodedWitnesses = new WeakMap<WitnessJson, Witness>();

function decodeWitness(json: WitnessJson, size: number): Witness {
  const decodeRow = (row: readonly PolynomialJson[]): Polynomial[] =>
    row.map((p) => decodePolynomial(p, size));
  if ('entries' in json) return { entries: json.entries.map(decodeRow) };
  if ('rows' in json) return { rows: json.rows.map(decodeRow) };
  const { polynomial, others } = json;
  return others
    ? { polynomial: decodePolynomial(polynomial, 2 * size + 1), others }
    : decodePolynomial(polynomial, size);
}

/** The same object in each job, so that the cells keep its forms. */
const witnessOf = (json: WitnessJson, size: number): Witness =>
  decodedWitnesses.get(json) ?? decodedWitnesses.set(json, decodeWitness(json, size)).get(json)!;

const PREPARE: { [K in Kind]: (job: Work[K]['job']) => Performer<K> } = {
  cover: remembered(({ ground, target, witnesses, homes }) => {
    const context = contextOf(ground);
    const { setting } = context;
    const ideal = {
      setting,
      target,
      homes,
      witnesses: [...setting.equations, ...witnesses.map((w) => witnessOf(w, setting.n + 1))],
    };
    return (unit, watch) => runUnit(ideal, context, unit, watch);
  }),
  link: remembered(({ ground, points, all }) => {
    const context = contextOf(ground);
    const landings = landingsOf(context, points);
    return (departure, watch) => traceLink(context, landings, departure, watch, all) ?? null;
  }),
  path: remembered(({ ground, perturbed }) => {
    const family = new Family(contextOf(ground).setting, perturbed);
    return (task, watch) => (watch.poll(), family.follow(task));
  }),
  settle: remembered((ground) => {
    const settler = new Settler(contextOf(ground), new Family(contextOf(ground).setting));
    return (task, watch) => (watch.poll(), settler.settle(task));
  }),
};

/** The result depends on the job and the task alone. What a job object needs is prepared once. */
export const perform = <K extends Kind>(
  kind: K,
  job: Work[K]['job'],
  task: Work[K]['task'],
  watch: Watch,
): Work[K]['result'] => PREPARE[kind](job)(task, watch);
