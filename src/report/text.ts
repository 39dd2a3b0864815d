// A result, in words for a terminal.
import type { CountedSet, Result, RoutingFactor } from '../api/result.js';
import { printName } from '../trusted/problem/print.js';
import { clip, indent, plural, table } from './layout.js';
import { hasLongNumber, withDecimals, withShortNumbers } from './numerals.js';
import { partialLines } from './partial.js';
import { pieceLines, sweepSentence, sweepSummary } from './pieces.js';
import { placementLines } from './placements.js';
import { shapeLines, shapeWords } from './shapes.js';

export interface TextOptions {
  /** Print the problem in full, as it was read from the certificate. */
  readonly problem?: boolean;
  readonly matrices?: boolean;
  readonly allComponents?: boolean;
  /** Lead with the answer to the query, and not with the count. */
  readonly queryFirst?: boolean;
}

const MAX_COMPONENT_ROWS = 20;
/** The lines of a printed problem that are no part of its formula. */
const DIRECTIVE = /^(let |\w+:|$)/;

/** Exact if it fits a line. Otherwise its numbers are cut short, and then its middle. */
function brief(formula: string): string {
  const exact = withDecimals(formula);
  return clip(exact) === exact ? exact : clip(withShortNumbers(formula, '...'));
}

/** Approximate coordinates; those that rounding errors alone keep from 0 are 0, unless they have scales of their own. */
function printPoint(coordinates: readonly number[], { space, steps }: CountedSet): string {
  const noise = steps.length > 0 ? 0 : 1e-13 * Math.max(...coordinates.map(Math.abs));
  const shown = coordinates.map((x) => (Math.abs(x) < noise ? 0 : Number(x.toPrecision(7))));
  return `(${shown.join(space === 'affine' ? ', ' : ' : ')})`;
}

/** The verdict, in one line. */
export function headline(result: Result): string {
  const { status, components, euler, rejection, pieces } = result;
  if (rejection) return `rejected: ${rejection.reason} (rule: ${rejection.rule})`;
  if (status === 'partial')
    return `partial: ${pieces?.length ? 'the pieces below are proved, but leave a wide gap' : 'no count is proved'}`;
  if (pieces) return `certified: ${sweepSummary(result)}`;
  if (components === 0) return 'certified: 0 components; the set is empty';
  return `certified: ${plural(components!, 'component')}, Euler characteristic ${euler}`;
}

/** What is proved, as a sentence that says which set is meant. */
function answerLines(result: Result): string[] {
  const { status, components, counted, pieces } = result;
  if (status !== 'certified' || !counted) return [];
  if (pieces) return [sweepSentence(result)];
  const removed = [
    ...(counted.singularPointsRemoved ? ['singular points'] : []),
    ...(counted.lowerPiecesRemoved ? ['pieces of a lower dimension'] : []),
  ];
  const subject =
    removed.length > 0
      ? `Without its ${removed.join(' and its ')}, the set`
      : counted.singularPointsKept
        ? 'The whole set'
        : 'The set';
  const count = ['is empty', 'is connected'][components!] ?? `has exactly ${components} connected components`;
  return components === 0 && removed.length === 0 ? [] : [`${subject} ${count}.`];
}

function routingFunctionLines(factors: readonly RoutingFactor[]): string[] {
  const kindOf = ({ role, power }: RoutingFactor): string | false =>
    role === 'singular' ? 'S' : power < 0 && 'D';
  const letterOf = (factor: RoutingFactor): string | false => {
    const alike = factors.filter((other) => kindOf(other) === kindOf(factor));
    return kindOf(factor) && `${kindOf(factor)}${alike.length > 1 ? alike.indexOf(factor) + 1 : ''}`;
  };
  const printFactor = (factor: RoutingFactor): string => {
    const { polynomial } = factor;
    const base = letterOf(factor) || (/^[\p{L}\d_]+$/u.test(polynomial) ? polynomial : `(${polynomial})`);
    return Math.abs(factor.power) === 1 ? base : `${base}^${Math.abs(factor.power)}`;
  };
  const above = factors.filter(({ power }) => power > 0).map(printFactor);
  const below = factors.filter(({ power }) => power < 0).map(printFactor);
  return [
    `r = ${[brief(above.join('*') || '1'), ...below].join(' / ')}`,
    ...factors.filter(letterOf).map((factor) => `${letterOf(factor)} = ${brief(factor.polynomial)}`),
    ...(factors.some(({ role }) => role === 'singular')
      ? ['S is the sum of the squared Jacobian minors, and is 0 at the singular points.']
      : []),
  ];
}

function remarksOn(counted: CountedSet): string[] {
  return [
    counted.angles.length > 0 && `Angles, in radians: ${counted.angles.map(printName).join(', ')}`,
    counted.repeatedFactorsStripped && 'Repeated factors of the equations were stripped.',
    counted.singularPointsKept && 'The set is counted whole, with its singular points.',
    counted.singularPointsRemoved && 'Singular points are removed.',
    counted.lowerPiecesRemoved && 'Pieces of a lower dimension are removed.',
    (counted.singularPointsRemoved || counted.lowerPiecesRemoved) &&
      'To count the set whole, add --keep-singular.',
  ].filter((line) => line !== false);
}

function setLines(counted: CountedSet, problem: string, echoed: boolean): string[] {
  const { variables, space, steps, equations, conditions, repeatedFactorsStripped } = counted;
  const written = problem.split('\n');
  // The counted equations have their denominators cleared, which turns decimals into huge integers.
  const formula =
    equations.some(hasLongNumber) && !repeatedFactorsStripped
      ? written.filter((line) => !DIRECTIVE.test(line))
      : [...equations.map((g) => `${g} = 0`), ...conditions];
  const lines = [...written.filter((line) => line.startsWith('let ')).map(clip), ...formula.map(brief)];
  const dimension = `${counted.dimensionIsBound ? 'at most ' : ''}${counted.dimension}`;
  return [
    `Set: dimension ${dimension}, in ${space} space with coordinates ${variables.map(printName).join(', ')}`,
    ...indent(echoed && !repeatedFactorsStripped ? [] : lines),
    ...indent(remarksOn(counted)),
    ...(steps.length > 0 ? [`Reductions: ${steps.join(', ')}`] : []),
  ];
}

function methodLines({ indices }: Result, { center, routingFunction }: CountedSet): string[] {
  const centre = center ? `, with centre (${brief(center.join(', '))})` : '';
  return [
    ...(routingFunction.length > 0
      ? [`Routing function${centre}:`, ...indent(routingFunctionLines(routingFunction))]
      : []),
    ...(indices?.some((amount) => amount > 0)
      ? [
          `Routing points by index: ${indices.join(', ')} (critical points of the routing function, the maxima first)`,
        ]
      : []),
  ];
}

/** What a count says about the parameters. */
function familyLines({ status, counted, routingPoints }: Result): string[] {
  const parameters = counted?.parameters.filter(({ value }) => value !== null) ?? [];
  if (parameters.length === 0) return [];
  const names = parameters.map(({ name }) => printName(name));
  const member = parameters.map(({ value }, j) => `${names[j]} = ${value}`).join(', ');
  return [
    ...(status === 'certified' ? [`This holds for all values of ${names.join(', ')}.`] : []),
    ...(routingPoints.length > 0 ? [`Points are given for ${clip(member)}.`] : []),
  ];
}

function componentLines({ componentList }: Result, counted: CountedSet, isFull = false): string[] {
  const { signFactors } = counted;
  if (componentList.length === 0) return [];
  const hasSigns = signFactors.length > 0;
  const isAffine = counted.space === 'affine';
  const hasIndices = componentList[0].indices.length > 0;
  const rows = componentList
    .slice(0, isFull ? undefined : MAX_COMPONENT_ROWS)
    .map(({ signs, euler, indices, sample }, i) => [
      `${i}`,
      ...(hasSigns ? [signs.map((sign) => (sign > 0 ? '+' : '-')).join('')] : []),
      `${euler}`,
      ...(hasIndices ? [indices.join(', ')] : []),
      sample.length > 0 ? printPoint(sample, counted) : 'none found',
      shapeWords(componentList[i], isAffine),
    ]);
  const heads = [
    'component',
    ...(hasSigns ? ['signs'] : []),
    'Euler',
    ...(hasIndices ? ['by index'] : []),
    'sample point',
    'shape',
  ];
  const more = componentList.length - rows.length;
  return [
    ...table([heads, ...rows]),
    ...(more > 0 ? [`and ${more} more, which --all-components lists`] : []),
    ...(counted.thickened ? ['The sample points were found numerically, and are not proved.'] : []),
    ...(hasSigns ? [`Signs are those of: ${brief(signFactors.join(', '))}`] : []),
    ...shapeLines(componentList, isAffine),
  ];
}

function decimalLines({ routingPoints: points, counted }: Result): string[] {
  if (!points[0]?.decimals) return [];
  const rows = points.map(({ index, component, decimals }, i) => [
    ...[i, index, component ?? '?'].map(String),
    decimals!.join(', '),
  ]);
  const remark = counted?.thickened ? ['These points lie in a thickening, and perhaps not in the set.'] : [];
  return [...table([['point', 'index', 'component', 'coordinates'], ...rows]), ...remark];
}

const matrixLines = ({ matrices }: Result): string[] =>
  Object.entries(matrices ?? {}).flatMap(([name, rows]) => [
    `${name} =`,
    ...indent(rows.map((row) => row.join(' '))),
  ]);

/** One line for each `expect` line that the result speaks of. */
export function expectationLines(result: Result): string[] {
  const list = (value: unknown): string => [value].flat().join(', ');
  return result.expectations
    .filter(({ holds, proved }) => holds !== null || proved)
    .map(({ claim, expected, holds, proved }) => {
      const actual =
        claim === 'bounded'
          ? [...new Set([proved!.lower, proved!.upper])].join(' to ')
          : list(result[claim] ?? result.pieces?.map((piece) => piece[claim as 'components' | 'euler']));
      const verdict = holds
        ? 'holds'
        : `is ${holds === null ? 'not decided' : 'refuted'}: the proof gives ${actual}`;
      return `expect ${claim}: ${list(expected)} ${verdict}`;
    });
}

function summaryLines({ summary, routingPoints, pieces }: Result): string[] {
  if (!summary) return [];
  const parts = [
    ...(pieces ? [] : [plural(routingPoints.length, 'routing point')]),
    plural(summary.cells, 'cell') + (summary.openCells > 0 ? ` (${summary.openCells} open)` : ''),
    plural(summary.lemmas, 'lemma'),
    plural(summary.links, 'link'),
    plural(summary.flowSteps, 'flow step'),
    plural(summary.bridges, 'bridge'),
  ];
  return [`Proof: ${parts.join(', ')}`];
}

/** The answer first, then what it is about, and last how it was proved. */
export function textReport(result: Result, options: TextOptions = {}): string {
  const { counted, problem } = result;
  const echo = options.problem && problem ? problem.trimEnd().split('\n').map(withDecimals) : [];
  const verdict = [
    headline(result),
    ...indent([...answerLines(result), ...partialLines(result), ...familyLines(result)]),
  ];
  const query = placementLines(result);
  const isQueryFirst = options.queryFirst && result.connected !== undefined;
  const paragraphs = [
    [...(isQueryFirst ? [...query, ...verdict] : [...verdict, ...query]), ...expectationLines(result)],
    echo.length > 0 ? ['Problem, as read from the certificate:', ...indent(echo)] : [],
    pieceLines(result),
    counted && !result.pieces ? setLines(counted, problem!, echo.length > 0) : [],
    counted ? componentLines(result, counted, options.allComponents) : [],
    decimalLines(result),
    options.matrices ? matrixLines(result) : [],
    [...(counted && !result.pieces ? methodLines(result, counted) : []), ...summaryLines(result)],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
