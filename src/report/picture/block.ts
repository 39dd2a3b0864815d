// Pieces of SVG with a size, and their layout.
import { printable } from '../layout.js';
import { type Markup, markup } from './markup.js';
import { INK } from './style.js';

export interface Block {
  readonly width: number;
  readonly height: number;
  readonly content: Markup;
}

export const FONT = markup`font-family="DejaVu Sans, Verdana, sans-serif" font-size="13" fill="${INK}"`;
/** In font sizes, after DejaVu Sans. No font is measured, and most others are narrower. */
const [NARROW, USUAL, WIDE] = [0.36, 0.64, 0.9];
const letterWidth = (letter: string): number =>
  /[ .,:;·()/'fijlrt⁰¹²³⁴-⁹-]/.test(letter) ? NARROW : /[a-ln-vx-z\d]/.test(letter) ? USUAL : WIDE;

export const rounded = (x: number): number => Math.round(100 * x) / 100;
export const widthOf = (text: string, size: number): number =>
  size * [...text].reduce((sum, letter) => sum + letterWidth(letter), 0);

export const shifted = (x: number, y: number, content: Markup): Markup =>
  markup`<g transform="translate(${rounded(x)} ${rounded(y)})">${content}</g>\n`;

function stacked(blocks: readonly Block[], gap: number, isRow: boolean): Block {
  const [along, across] = isRow ? (['width', 'height'] as const) : (['height', 'width'] as const);
  let next = 0;
  const shown = blocks.filter(({ height }) => height > 0);
  const parts = shown.map((block) => {
    const offset = next;
    next += block[along] + gap;
    return isRow ? shifted(offset, 0, block.content) : shifted(0, offset, block.content);
  });
  const [long, broad] = [Math.max(0, next - gap), Math.max(0, ...shown.map((block) => block[across]))];
  return { width: isRow ? long : broad, height: isRow ? broad : long, content: markup`${parts}` };
}

export const row = (blocks: readonly Block[], gap: number): Block => stacked(blocks, gap, true);
export const column = (blocks: readonly Block[], gap: number): Block => stacked(blocks, gap, false);

/** Rows that are no wider than `width`, unless one block is. */
export function flow(blocks: readonly Block[], width: number, gap: number, rowGap = gap): Block {
  const rows: Block[][] = [[]];
  for (const block of blocks) {
    if (rows.at(-1)!.reduce((sum, other) => sum + other.width + gap, block.width) > width) rows.push([]);
    rows.at(-1)!.push(block);
  }
  return column(
    rows.map((own) => row(own, gap)),
    rowGap,
  );
}

export interface TextStyle {
  readonly size?: number;
  readonly colour?: string;
  readonly isBold?: boolean;
  /** What needs more lines is cut short. */
  readonly lines?: number;
}

/** Text that is broken at spaces, to fit a width. */
export function paragraph(text: string, width: number, style: TextStyle = {}): Block {
  const { size = 13, colour = INK, isBold = false, lines: most = 4 } = style;
  const letter = size * (isBold ? 1.13 : 1);
  const all: string[] = [];
  for (const word of printable(text).match(new RegExp(`\\S{1,${Math.ceil(width / letter)}} ?`, 'gu')) ?? []) {
    if (all.length > 0 && widthOf(all.at(-1) + word, letter) <= width) all[all.length - 1] += word;
    else if (all.push(word) > most) break;
  }
  const lines = all.length > most ? [...all.slice(0, most - 1), `${all[most - 1]}…`] : all;
  const weight = isBold && markup` font-weight="bold"`;
  const texts = lines.map(
    (line, i) => markup`<text y="${rounded(size * (1 + 1.35 * i))}">${line.trimEnd()}</text>`,
  );
  return {
    width: Math.max(0, ...lines.map((line) => widthOf(line, letter))),
    height: 1.35 * size * lines.length,
    content: markup`<g font-size="${size}" fill="${colour}"${weight}>${texts}</g>`,
  };
}
