import type { Result } from '../../api/result.js';
import { printable } from '../layout.js';
import { withDecimals } from '../numerals.js';
import { knownLines } from '../partial.js';
import { placementLines } from '../placements.js';
import { headline } from '../text.js';

/** What a page says about its certificate. Each key is the id of the element that shows it. */
export type Statement = Readonly<Record<'claims' | 'problem', string>>;

export const statementOf = (result: Result): Statement => ({
  claims: [headline(result), ...knownLines(result), ...placementLines(result)].join('\n'),
  problem: (result.problem ?? '').trimEnd().split('\n').map(withDecimals).map(printable).join('\n'),
});
