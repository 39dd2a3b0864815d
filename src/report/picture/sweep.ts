// The counts of a sweep along its range, above a small picture for each piece.
import { scaleLinear } from 'd3-scale';
import { plural } from '../layout.js';
import { type Range, UNKNOWN } from '../scene/scene.js';
import type { SweepScene, SweptPiece } from '../scene/sweep.js';
import { type Block, column, flow, paragraph, rounded, widthOf } from './block.js';
import { coloursOf } from './colours.js';
import { typeset } from './formula.js';
import { framed, lensOf, sizeOf, textAt } from './frame.js';
import { type LegendEntry, symbolEntries } from './legend.js';
import { markup } from './markup.js';
import { planePanel } from './plane.js';
import { spacePanel } from './space.js';
import { FAINT, INK, RULE } from './style.js';

const CHART = { width: 720, height: 170 };
const [SMALL_SIDE, SMALL_SPACE_SIDE] = [200, 250];
/** A piece is drawn at least so wide, in pixels. */
const LEAST_WIDTH = 1;

const letterOf = (drawn: number): string => `(${String.fromCharCode(97 + drawn)})`;

/** The shortest decimal in a range. */
function roundIn([low, high]: Range): string {
  for (let digits = 1; ; digits++) {
    const x = low <= 0 && high >= 0 ? 0 : Number(((low + high) / 2).toPrecision(digits));
    if ((x >= low && x <= high) || digits === 17) return typeset(`${x}`);
  }
}

function chartOf({ parameter, pieces }: SweepScene): Block {
  const [low, high] = parameter.range;
  const range: Range = high > low ? [low, high] : [low - 1, high + 1];
  const most = Math.max(1, ...pieces.map(({ components }) => components));
  const counts: Range = [-0.15 * most, 1.35 * most];
  const [x, y] = [range, counts].map((own) => scaleLinear(own, [-1, 1]));
  const pixel = (t: number, count: number): readonly number[] => lensOf(CHART)([x(t), y(count)]);

  const ends = [low, ...pieces.flatMap((piece) => piece.range), high];
  const gaps =
    pieces.length === 0
      ? [parameter.range]
      : [...Array(pieces.length + 1).keys()].map((i): Range => [ends[2 * i], ends[2 * i + 1]]);
  let written = -Infinity;
  const unproved = gaps
    .filter(([from, to]) => to > from)
    .map((gap) => {
      const [left, right] = gap.map((t) => rounded(pixel(t, 0)[0]));
      if (right - left > 2)
        return markup`<rect x="${left}" width="${rounded(right - left)}" height="${CHART.height}" fill="${RULE}" fill-opacity=".5"/>`;
      const label = `${parameter.name} ≈ ${roundIn(gap)}`;
      const start = Math.min(left + 4, CHART.width - widthOf(label, 12) - 2);
      const text = start > written && textAt([start, 11], label, 'start');
      if (text) written = start + widthOf(label, 12) + 4;
      return markup`<path d="M${left} 0V${CHART.height}" stroke="${FAINT}" stroke-dasharray="5 3.5"/>${text}`;
    });
  const drawn = pieces.filter(({ scene }) => scene);
  const steps = pieces.map((piece) => {
    const [[left, level], [right]] = piece.range.map((t) => pixel(t, piece.components));
    const labels = [
      `${piece.scene ? `${letterOf(drawn.indexOf(piece))} ` : ''}${piece.components}, χ = ${typeset(`${piece.euler}`)}`,
      piece.scene ? letterOf(drawn.indexOf(piece)) : '',
    ];
    const label = labels.find((text) => widthOf(text, 12) < right - left) ?? labels[1];
    return markup`<path d="M${rounded(left)} ${rounded(level)}h${rounded(Math.max(LEAST_WIDTH, right - left))}" stroke="${INK}" stroke-width="3" stroke-linecap="${right - left < 4 ? 'round' : 'butt'}"/>${textAt([(left + right) / 2, level - 12], label)}`;
  });
  const axes = [
    { ...parameter, range },
    { name: 'components', range: counts, isCount: true },
  ];
  return framed(
    { axes, isBall: false },
    CHART,
    markup`<g font-size="12" fill="${FAINT}">${unproved}</g>`,
    markup`<g font-size="12">${steps}</g>`,
  );
}

function smallPicture({ scene, components }: SweptPiece, drawn: number): Block {
  const colours = coloursOf(scene!);
  const picture =
    scene!.axes.length === 3
      ? spacePanel(scene!, colours, SMALL_SPACE_SIDE, true)
      : planePanel(scene!, colours, sizeOf(scene!, SMALL_SIDE));
  const caption = `${letterOf(drawn)} ${typeset(scene!.member!.join(', '))}: ${components === 0 ? 'empty' : plural(components, 'component')}`;
  const heading = paragraph(caption, picture.width, { size: 12, lines: 2 });
  return column([heading, picture], 2);
}

export function sweepPanels(sweep: SweepScene): { block: Block; legend: LegendEntry[]; notes: string[] } {
  const chart = chartOf(sweep);
  const drawn = sweep.pieces.filter(({ scene }) => scene);
  const scenes = drawn.map(({ scene }) => scene!);
  return {
    block: column([chart, flow(drawn.map(smallPicture), chart.width + 60, 12)], 8),
    legend: scenes.length > 0 ? symbolEntries(scenes, { [UNKNOWN]: FAINT }) : [],
    notes: [
      'Each bar is a piece of the range, with its number of components and its Euler characteristic χ.',
      'Nothing is proved between the pieces.',
      ...(drawn.length > 0 ? ['Each small picture shows one member of its piece.'] : []),
    ],
  };
}
