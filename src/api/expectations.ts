import type { Claims } from '../trusted/certificate/certificate.js';
import type { Shape } from '../trusted/shape/shape.js';
import { InputError, quote } from '../input/input-error.js';
import type { Expectations } from '../input/parse.js';
import type { Expectation } from './result.js';

const CLAIMS = ['components', 'euler', 'indices', 'bounded'] as const;

/** A copy. @throws InputError, because a misspelt expectation would hold in silence. */
export function checkedExpectations(expectations: Expectations): Expectations {
  for (const [claim, value] of Object.entries(expectations)) {
    if (!CLAIMS.some((known) => known === claim))
      throw new InputError(`unknown expectation ${quote(claim)}: expected one of ${CLAIMS.join(', ')}`);
    const numbers: unknown[] = claim === 'indices' && Array.isArray(value) ? value : [value ?? 0];
    if (!numbers.every(Number.isInteger)) throw new InputError('expected whole numbers', { origin: claim });
  }
  return structuredClone(expectations);
}

/** Index counts may leave out their last zeros. */
function agree(expected: number | readonly number[], actual: number | readonly number[]): boolean {
  const [a, b] = [[expected].flat(), [actual].flat()];
  return (a.length > b.length ? a : b).every((_, i) => (a[i] ?? 0) === (b[i] ?? 0));
}

/** A component that is not decided may count either way. */
function compareBounded(expected: number, { components }: Claims, shapes: readonly Shape[]): Expectation {
  const claim = 'bounded';
  if (components === null) return { claim, expected, holds: null };
  const amount = (value: boolean): number => shapes.filter(({ bounded }) => bounded === value).length;
  const [lower, upper] = [amount(true), components - amount(false)];
  const holds = expected < lower || expected > upper ? false : lower === upper || null;
  return { claim, expected, holds, proved: { lower, upper } };
}

export function compareExpectations(
  expectations: Expectations,
  claims: Claims,
  shapes: readonly Shape[] = [],
): Expectation[] {
  return CLAIMS.flatMap((claim) => {
    if (expectations[claim] === undefined) return [];
    if (claim === 'bounded') return [compareBounded(expectations[claim], claims, shapes)];
    const [expected, actual] = [expectations[claim], claims[claim]];
    if (claims.pieces && claims.status === 'certified' && (claim === 'components' || claim === 'euler'))
      return [{ claim, expected, holds: claims.pieces.every((piece) => piece[claim] === expected) }];
    return [{ claim, expected, holds: actual === null ? null : agree(expected, actual) }];
  });
}
