// The SVG file: a heading, the problem, the drawings, a legend and a caption.
import type { Result } from '../../api/result.js';
import type { Scene } from '../scene/scene.js';
import type { SweepScene } from '../scene/sweep.js';
import { headline } from '../text.js';
import { type Block, FONT, column, flow, paragraph, shifted, widthOf } from './block.js';
import { coloursOf } from './colours.js';
import { abridged, problemLines } from './formula.js';
import { type LegendEntry, componentEntries, componentsIn, symbolEntries } from './legend.js';
import { markup } from './markup.js';
import { notesOf } from './notes.js';
import { SIDE, panelsOf } from './panels.js';
import { DISCLAIMER, FAINT } from './style.js';
import { sweepPanels } from './sweep.js';

const PADDING = 14;
const MOST_PROBLEM_LINES = 4;
/** More components than this are known by their numbers alone. */
const MOST_LISTED = 12;

const legendItem = ({ symbol, label }: LegendEntry): Block => ({
  width: 26 + widthOf(label, 12),
  height: 18,
  content: markup`${shifted(10, 9, symbol)}<text x="26" y="13" font-size="12">${label}</text>`,
});

/** Short lines share a row, and long ones are cut short. */
function problemBlock(problem: string, width: number): Block {
  const lines = problemLines(problem);
  const most = Math.max(1, Math.floor(MOST_PROBLEM_LINES / lines.length));
  const blocks = (count: number): Block[] =>
    [...lines.slice(0, count), ...(count < lines.length ? [`and ${lines.length - count} more`] : [])].map(
      (line, i, all) =>
        paragraph(abridged(line, (most * (width - 40)) / 8.4) + (i < all.length - 1 ? ',' : ''), width, {
          size: 14,
          lines: most + 1,
        }),
    );
  for (let count = Math.min(lines.length, 40); ; count--) {
    const block = flow(blocks(count), width, 14, 2);
    if (count <= 1 || block.height < 22 * (MOST_PROBLEM_LINES + 1)) return block;
  }
}

/** The problem above it does not show that singular points are removed. */
const claimOf = (result: Result): string =>
  headline(result).replace(/ -(?=\d)/, ' −') +
  (result.counted?.singularPointsRemoved ? '; singular points are removed' : '');

function svgDocument(
  result: Result,
  title: string,
  body: Block,
  legend: readonly LegendEntry[],
  notes: readonly string[],
): string {
  const inner = Math.max(SIDE, body.width);
  const heading = [
    paragraph(title, inner, { size: 17, isBold: true }),
    problemBlock(result.problem!, inner),
    paragraph(claimOf(result), inner, { colour: FAINT }),
  ];
  const caption = paragraph([...notes, DISCLAIMER].join(' '), inner, { size: 11, colour: FAINT, lines: 8 });
  const page = column([column(heading, 4), body, flow(legend.map(legendItem), inner, 14, 2), caption], 8);
  const [width, height] = [inner, page.height].map((size) => Math.ceil(size + 2 * PADDING));
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" ${FONT}>
<title>${title}</title>
<desc>${result.problem!}</desc>
<rect width="100%" height="100%" fill="#ffffff"/>
${shifted(PADDING, PADDING, page.content)}</svg>
`.source;
}

export function svgOf(scene: Scene | SweepScene, result: Result, title: string): string {
  if ('pieces' in scene) {
    const { block, legend, notes } = sweepPanels(scene);
    return svgDocument(result, title, block, legend, notes);
  }
  const colours = coloursOf(scene);
  const { block, scenes, nodes, axes } = panelsOf(scene, colours);
  const components = componentEntries(scenes, colours);
  const legend = [
    ...(components.length > MOST_LISTED ? [] : components),
    ...symbolEntries(scenes, colours, nodes),
  ];
  return svgDocument(
    result,
    title,
    block,
    legend,
    notesOf(scene, axes, componentsIn(scenes), result.components),
  );
}
