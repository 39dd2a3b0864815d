import type { Expectation, Result } from '../api/result.js';

export const EXIT = { certified: 0, refuted: 1, badInput: 2, partial: 3, crashed: 70 } as const;

/** Whether more proofs of shapes could still make the line hold. */
export const isUndecided = ({ claim, holds }: Expectation): boolean => claim === 'bounded' && holds === null;

export function exitCodeOf({ status, expectations }: Result): number {
  if (status === 'partial') return EXIT.partial;
  const unmet = expectations.filter(({ holds }) => !holds);
  if (status !== 'certified' || !unmet.every(isUndecided)) return EXIT.refuted;
  return unmet.length > 0 ? EXIT.partial : EXIT.certified;
}
