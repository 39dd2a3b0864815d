// The pieces of a sweep, in words for a terminal.
import { Decimal } from 'decimal.js';
import type { Result } from '../api/result.js';
import { Rational, abs } from '../trusted/arithmetic/rational.js';
import { plural, table } from './layout.js';

const PLACES = 30;
const Exact = Decimal.clone({ precision: 2 * PLACES });

/** Exactly, and as a decimal if it is a short one. */
function printed(fraction: string): string {
  const { num, den } = Rational.parse(fraction);
  const isShort = 10n ** BigInt(PLACES) % den === 0n && abs(num) < 10n ** BigInt(PLACES);
  return isShort ? new Exact(`${num}`).div(`${den}`).toFixed() : fraction;
}

export const sweepSummary = ({ pieces, resolution }: Result): string =>
  `${plural(pieces!.length, 'piece')} of the range, with gaps of at most ${printed(resolution!)}`;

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
