import { type Real, approxMiddle, excludesZero, magnitude } from './arithmetic.js';

/**
 * Encloses A⁻¹B by Gauss–Jordan elimination, and so proves that each matrix in A is invertible.
 * Returns undefined if a pivot may be zero. The choice of pivots affects only the width.
 */
export function solve(
  a: readonly (readonly Real[])[],
  b: readonly (readonly Real[])[],
): Real[][] | undefined {
  const rows = a.map((row, i) => row.concat(b[i]));
  for (let column = 0; column < a.length; column++) {
    let best = column;
    for (let i = column + 1; i < a.length; i++)
      if (Math.abs(approxMiddle(rows[i][column])) > Math.abs(approxMiddle(rows[best][column]))) best = i;
    const pivot = rows[best];
    rows[best] = rows[column];
    rows[column] = pivot;
    if (!excludesZero(pivot[column])) return undefined;
    const inverse = pivot[column].reciprocal();
    for (let j = column + 1; j < pivot.length; j++) {
      pivot[j] = pivot[j].mul(inverse);
      for (let i = 0; i < a.length; i++)
        if (i !== column) rows[i][j] = rows[i][j].sub(rows[i][column].mul(pivot[j]));
    }
  }
  return rows.map((row) => row.slice(a.length));
}

/** Whether every entry lies in [−1, 1]. */
export const inUnitCube = (box: readonly Real[]): boolean => box.every((x) => magnitude(x) <= 1);
