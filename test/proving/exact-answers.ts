// Random Boolean combinations, and their counts by exact methods that share no code with realconn.
import fc from 'fast-check';

const SIGNS = { '<': [-1], '<=': [-1, 0], '=': [0], '!=': [-1, 1], '>=': [0, 1], '>': [1] };

/** Trees of `and`, `or` and `not` over atoms `{ polynomial, relation }`. */
export function formulas(polynomials, depth = 2) {
  const atom = fc.record({ polynomial: polynomials, relation: fc.constantFrom(...Object.keys(SIGNS)) });
  if (depth === 0) return atom;
  const part = fc.oneof(atom, formulas(polynomials, depth - 1));
  return fc.record({
    operator: fc.constantFrom('and', 'or'),
    parts: fc.array(part, { minLength: 2, maxLength: 2 }),
    isNegated: fc.boolean(),
  });
}

export const atomsOf = (formula) => (formula.parts ? formula.parts.flatMap(atomsOf) : [formula]);

export function textOf(formula, print) {
  if (!formula.parts) return `${print(formula.polynomial)} ${formula.relation} 0`;
  const inner = formula.parts.map((part) => textOf(part, print)).join(` ${formula.operator} `);
  return `(${formula.isNegated ? `not (${inner})` : inner})`;
}

function holds(formula, signOf) {
  if (!formula.parts) return SIGNS[formula.relation].includes(signOf(formula.polynomial));
  const truth = formula.parts[formula.operator === 'and' ? 'every' : 'some']((part) => holds(part, signOf));
  return truth !== formula.isNegated;
}

/** Polynomials in one variable are lists of bigints, from the highest power down. */
export const times = (p, q) =>
  Array.from({ length: p.length + q.length - 1 }, (_, k) =>
    p.reduce((sum, c, i) => sum + c * (q[k - i] ?? 0n), 0n),
  );

const sign = (x) => (x > 0n ? 1 : x < 0n ? -1 : 0);
/** Points are numerators over this. Its odd prime keeps them off the rational roots. */
const UNIT = 1009n << 64n;
const signAt = (p, x) => sign(p.reduce((value, c, i) => value * x + c * UNIT ** BigInt(i), 0n));

function sturmChain(p) {
  const chain = [p, p.slice(0, -1).map((c, i) => c * BigInt(p.length - 1 - i))];
  for (let [a, b] = chain; b.length > 0; [a, b] = chain.slice(-2)) {
    while (a.length >= b.length)
      a = a.map((c, i) => BigInt(sign(b[0])) * (c * b[0] - a[0] * (b[i] ?? 0n))).slice(1);
    while (a[0] === 0n) a = a.slice(1);
    const content = a.reduce(function gcd(x, y) {
      return y === 0n ? x * BigInt(sign(x)) : gcd(y, x % y);
    }, 0n);
    chain.push(a.map((c) => -c / content));
  }
  return chain;
}

function rootsBetween(chain, from, to) {
  const changes = (x) =>
    chain
      .map((p) => signAt(p, x))
      .filter(Boolean)
      .filter((s, i, all) => i > 0 && s !== all[i - 1]).length;
  return changes(from) - changes(to);
}

/** By Sturm's theorem. All roots must lie between −1024 and 1024. */
export function componentsOnLine(formula) {
  const chain = sturmChain(
    atomsOf(formula)
      .map((atom) => atom.polynomial)
      .reduce(times),
  );
  const isolate = (from, to) => {
    const roots = rootsBetween(chain, from, to);
    return roots <= 1
      ? Array(roots).fill([from, to])
      : [...isolate(from, (from + to) / 2n), ...isolate((from + to) / 2n, to)];
  };
  const [first, last] = [-1024n, 1024n].map((end) => end * UNIT + (1n << 64n));
  const cells = isolate(first, last).flatMap(([from, to]) => [
    holds(formula, (p) => (rootsBetween(sturmChain(p), from, to) > 0 ? 0 : signAt(p, to))),
    holds(formula, (p) => signAt(p, to)),
  ]);
  return [holds(formula, (p) => signAt(p, first)), ...cells].filter((isIn, i, all) => isIn && !all[i - 1])
    .length;
}

/** A side is `{ from, to, closed: [below, above] }`, with whole numbers from 0 to `size`. */
export function unionOfBoxes(boxes, size) {
  // A cell is named by twice its middle.
  const inSide = ({ from, to, closed }, x) =>
    (closed[0] ? 2 * from <= x : 2 * from < x) && (closed[1] ? x <= 2 * to : x < 2 * to);
  const range = Array.from({ length: 2 * size + 1 }, (_, x) => x);
  const cells = range
    .flatMap((x) => range.map((y) => [x, y]))
    .filter((cell) => boxes.some((box) => box.every((side, i) => inSide(side, cell[i]))));
  const bounds = (a, b) =>
    a !== b && a.every((x, i) => x === b[i] || (x % 2 === 0 && Math.abs(x - b[i]) === 1));
  // The union has the homotopy type of the complex of chains of its cells.
  const pairs = cells.flatMap((a) => cells.filter((b) => bounds(a, b)).map((b) => [a, b]));
  const triples = pairs.flatMap(([, b]) => cells.filter((c) => bounds(b, c)));
  const leader = new Map(cells.map((cell) => [cell, cell]));
  const find = (cell) => (leader.get(cell) === cell ? cell : find(leader.get(cell)));
  for (const [a, b] of pairs) leader.set(find(a), find(b));
  return { components: new Set(cells.map(find)).size, euler: cells.length - pairs.length + triples.length };
}
