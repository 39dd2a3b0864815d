// Why a proof is open, in words for the user.
import type { Box } from '../trusted/arithmetic/span.js';
import type { Gap } from '../trusted/certificate/certificate.js';
import type { Setting } from '../trusted/check/setting.js';
import type { Problem } from '../trusted/problem/problem.js';
import type { Vec } from './approx/vectors.js';
import type { Stall } from './lemmas/source.js';
import { approxPoint, boxAt } from './reduce/points.js';

/** Ends an attempt. */
export class Open extends Error {
  constructor(readonly gap: Gap) {
    super(gap.message);
  }
}

const rounded = (y: Vec): number[] => y.map((x) => Number(x.toPrecision(8)) + 0);
const isAtInfinity = (y: Vec): boolean => Math.abs(y[0]) < 1e-9 * Math.max(...y.map(Math.abs));

const open = (reason: Gap['reason'], message: string, near: readonly Vec[] = []): Open =>
  new Open({ reason, message, near: near.map(rounded) });

function placeOf({ affine }: Pick<Setting, 'affine'>, place: Vec): string {
  const y = rounded(place);
  const list = (values: Vec): string[] =>
    values.map((x) => `${Math.abs(x) < 1e-6 ? 0 : Number(x.toPrecision(5))}`);
  if (!affine) return `(${list(y).join(' : ')})`;
  if (isAtInfinity(y)) return `infinity in the direction (${list(y.slice(1)).join(', ')})`;
  return `(${list(y.slice(1).map((x) => x / y[0])).join(', ')})`;
}

/** The gap of a leaf, with its places in the variables of the root. One that another block decides is shown as *. */
export function relocated(
  gap: Gap,
  leaf: Problem,
  root: Problem,
  up: (place: Box, filler: number) => Box,
): Gap {
  const affine = leaf.space === 'affine';
  let { message } = gap;
  const near = gap.near.flatMap((y) => {
    const rename = (name: string): string => (message = message.replace(placeOf({ affine }, y), name));
    if (affine && isAtInfinity(y)) {
      rename('infinity');
      return [];
    }
    const place = boxAt(affine ? y.slice(1).map((x) => x / y[0]) : y);
    const [x, other] = [1, 2].map((filler) => approxPoint(up(place, filler)));
    const shown = x.map((value, i) => (value === other[i] ? `${Number(value.toPrecision(7))}` : '*'));
    rename(`(${shown.join(root.space === 'affine' ? ', ' : ' : ')})`);
    return shown.includes('*') || !x.every(Number.isFinite) ? [] : [root.space === 'affine' ? [1, ...x] : x];
  });
  return { ...gap, message, near };
}

/** Whether the run was ended, and the search itself met no trouble. */
export const isStop = ({ reason }: Gap): boolean => ['timeout', 'interrupted', 'memory'].includes(reason);

/** Whether another centre gives another routing function. */
export const usesCenter = (problem: Problem): boolean => problem.exponent !== 0 && !problem.denominator;

function likelyCause(problem: Problem): string {
  if (problem.denominator)
    return 'The likely cause is that the given denominator is not generic: change it, or remove its line.';
  if (problem.exponent === 0)
    return 'The likely cause is that r = f is not generic: remove the line `exponent: 0`.';
  if (!problem.center) return 'Several centres were drawn; try another --seed.';
  return `The likely cause is that the given centre (${problem.center.join(', ')}) is not generic: change the \`center:\` line, or remove it.`;
}

export function stalledCover(problem: Problem, setting: Setting, stall: Stall): Open {
  const place = placeOf(setting, stall.point);
  return stall.factors.length === 0
    ? open(
        'degenerate-point',
        `A routing point near ${place} is degenerate or not isolated, or too nearly so to be proved. ${likelyCause(problem)}`,
        [stall.point],
      )
    : open(
        'open-cells',
        `Cells stay open near ${place}, on the boundary of the set, and no lemma that closes them was found. ${likelyCause(problem)}`,
        [stall.point],
      );
}

export const equalValues = (problem: Problem, setting: Setting, pair: readonly Vec[], digits: number): Open =>
  open(
    'equal-values',
    `The routing points near ${pair.map((y) => placeOf(setting, y)).join(' and ')} have equal r-values, to ${digits} digits. ${likelyCause(problem)}`,
    pair,
  );

export const openLink = (problem: Problem, setting: Setting, from: Vec): Open =>
  open(
    'open-link',
    `The trajectory from the routing point near ${placeOf(setting, from)} could not be validated. ${likelyCause(problem)}`,
    [from],
  );

export const lowRank = (codimension: number): Open =>
  open(
    'low-rank',
    `The paper's assumption on the Jacobian fails, or could not be proved: its rank seems to be below ${codimension} on a whole part of X, which then has no smooth points to count. ` +
      'Count it whole with --keep-singular, or give equations that generate the real radical (x = 0; y = 0 in place of x^2 + y^2 = 0). If there is a `dimension:` line, check it or remove it.',
  );

export const unprovedDimension = (dimension: number): Open =>
  open(
    'dimension',
    `The equations could not be shown to cut out a set of dimension ${dimension}. Check that they generate a radical ideal. If there is a \`dimension:\` line, check it or remove it.`,
  );

export function pole(problem: Problem, setting: Setting, stall: Stall): Open {
  const place = placeOf(setting, stall.point);
  const message = problem.denominator
    ? `r could not be shown to be defined on X and to vanish at infinity, near ${place}. The denominator needs a higher degree than f, and no zero on X or on its points at infinity.`
    : `r does not vanish at infinity with this exponent, so X must be bounded, but it seems to reach ${place}. Raise the exponent, or remove its line.`;
  return open('pole', message, [stall.point]);
}

export const stopped = (reason: 'timeout' | 'interrupted', stage: string): Open =>
  open(
    reason,
    `${reason === 'timeout' ? 'The time ran out' : 'The run was interrupted'} in the stage "${stage}".`,
  );

export const tooLarge = (cause: string): Open => open('too-large', `The problem is too large: ${cause}.`);

export const notSmooth = (): Open => open('open-strata', 'The set is singular, or its boundaries touch.');
