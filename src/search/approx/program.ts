// Many polynomials in doubles that share their monomials.

/** Straight-line code in doubles. Monomial m + 1 is its parent times a variable, and each entry adds a multiple of one to a sum. */
export interface Program {
  readonly parents: Int32Array;
  readonly variables: Int32Array;
  /** Where the entries of each sum end. */
  readonly ends: Int32Array;
  readonly monomials: Int32Array;
  readonly coefficients: Float64Array;
  /** Room for the values of the monomials. */
  readonly values: Float64Array;
}

export type Sum = { coefficient: number; exponents: readonly number[] }[];

export function programOf(sums: readonly Sum[]): Program {
  const [parents, variables]: number[][] = [[], []];
  /** Entry [m][i] is monomial m times variable i. */
  const products: number[][] = [[]];
  const numberOf = (exponents: readonly number[]): number => {
    let monomial = 0;
    for (let i = 0; i < exponents.length; i++)
      for (let e = 0; e < exponents[i]; e++) {
        if (products[monomial][i] === undefined) {
          products[monomial][i] = products.push([]) - 1;
          parents.push(monomial);
          variables.push(i);
        }
        monomial = products[monomial][i];
      }
    return monomial;
  };
  const terms = sums.flat();
  const monomials = Int32Array.from(terms.map(({ exponents }) => numberOf(exponents)));
  let end = 0;
  return {
    parents: Int32Array.from(parents),
    variables: Int32Array.from(variables),
    ends: Int32Array.from(sums.map((sum) => (end += sum.length))),
    monomials,
    coefficients: Float64Array.from(terms.map(({ coefficient }) => coefficient)),
    values: new Float64Array(products.length).fill(1),
  };
}
