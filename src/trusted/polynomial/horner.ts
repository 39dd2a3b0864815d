import type { Polynomial } from './polynomial.js';

export interface HornerSteps<T> {
  /** The coefficient of this term, or 0 if there is none. */
  constant(coefficient: bigint, term: number): T;
  timesVariable(value: T, variable: number): T;
  add(a: T, b: T): T;
}

/** Evaluates the numerator of p by Horner's rule, the first variable outermost. Each value is used once, so a step may overwrite it. */
export function horner<T>(p: Polynomial, steps: HornerSteps<T>): T {
  const { terms } = p;
  // Terms [from, to) agree in the variables before `variable`, so they are sorted by its exponent.
  const evaluate = (from: number, to: number, variable: number): T => {
    if (variable === p.arity) return steps.constant(terms[from].coefficient, from);
    let value: T | undefined;
    for (let start = from, end = from; start < to; start = end) {
      const exponent = terms[start].exponents[variable];
      while (end < to && terms[end].exponents[variable] === exponent) end++;
      const part = evaluate(start, end, variable + 1);
      value = value === undefined ? part : steps.add(value, part);
      const next = end < to ? terms[end].exponents[variable] : 0;
      for (let e = exponent; e > next; e--) value = steps.timesVariable(value, variable);
    }
    return value!;
  };
  return p.isZero() ? steps.constant(0n, 0) : evaluate(0, terms.length, 0);
}
