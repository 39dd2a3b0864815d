// The pieces of a sweep, in words for a terminal.
import type { Result } from '../api/result.js';
import { printName } from '../trusted/problem/print.js';
import { clip, plural, table } from './layout.js';
import { decimalOf } from './numerals.js';

const PLACES = 30;

const printed = (fraction: string): string => decimalOf(fraction, PLACES);

export const sweepSummary = ({ pieces, resolution }: Result): string =>
  `${plural(pieces!.length, 'piece')} of the range, with gaps of at most ${printed(resolution!)}`;

export const sweepSentence = ({ pieces, counted }: Result): string =>
  `As ${printName(counted!.parameters[0].name)} rises, the number of components is ${clip(pieces!.map(({ components }) => components).join(', then '))}.`;

export function pieceLines({ pieces }: Result): string[] {
  if (!pieces?.length) return [];
  const rows = pieces.map(({ from, to, components, euler }) => [
    printed(from),
    printed(to),
    `${components}`,
    `${euler}`,
  ]);
  return [
    ...table([['from', 'to', 'components', 'Euler'], ...rows]),
    'Each piece includes its ends. Nothing is claimed in the gaps.',
  ];
}
