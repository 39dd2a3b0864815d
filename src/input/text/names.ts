// One spelling for each name, and the order of variables that were not declared.

import { REFUSALS, SYMBOLS } from './symbols.js';

const GREEK: Readonly<Record<string, string>> = Object.fromEntries(
  `α alpha,β beta,γ gamma,δ delta,ε epsilon,ζ zeta,η eta,θ theta,ι iota,κ kappa,λ lambda,μ mu,ν nu,ξ xi,π pi,
   ρ rho,σ sigma,τ tau,υ upsilon,φ phi,χ chi,ψ psi,ω omega,Γ Gamma,Δ Delta,Θ Theta,Λ Lambda,Ξ Xi,Π Pi,
   Σ Sigma,Φ Phi,Ψ Psi,Ω Omega`
    .split(',')
    .map((pair) => pair.trim().split(' ')),
);

export const GREEK_NAMES: ReadonlySet<string> = new Set(Object.values(GREEK));

/** `x[1]`, `x_1`, `x_{1}` and `x₁` are `x1`; `x[1,2]` is `x1_2`; `α` and `\alpha` are `alpha`. */
export function canonicalName(spelling: string): string {
  if (/^[A-Za-z0-9]+$/.test(spelling)) return spelling;
  return spelling
    .replace(/[₀-₉]+/g, '_$&')
    .normalize('NFKC')
    .replace(/^\\(var)?|[\s{}\]−]/g, '')
    .replace(/[[,]/g, '_')
    .replace(/[Α-ω]/g, (letter) => GREEK[letter] ?? letter)
    .replace(/(?<=\p{L})_(?=\d)/gu, '');
}

/** Whether a certificate can hold it. */
export const isWritableName = (name: string): boolean =>
  /^[A-Za-z]\w*$/.test(name) || /^[\p{Lu}\p{Ll}][\p{Lu}\p{Ll}\w]*$/u.test(name);

/** Whether a canonical name reads back as itself. */
export const isPlainName = (name: string): boolean =>
  isWritableName(name) && !SYMBOLS.has(name) && !REFUSALS.has(name);

const compare = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

/** Alphabetical, with runs of digits compared as numbers: x2 before x10. It does not depend on the locale. */
export function naturalOrder(a: string, b: string): number {
  const width = Math.max(a.length, b.length);
  const key = (name: string): string => name.toLowerCase().replace(/\d+/g, (run) => run.padStart(width, '0'));
  return compare(key(a), key(b)) || compare(a, b);
}
