// The steps of a tree in words, and the variables of its leaves as expressions in the user's.
import { gcd } from '../trusted/arithmetic/rational.js';
import type { Branch, Rule } from '../trusted/certificate/certificate.js';
import { decodePolynomial } from '../trusted/certificate/codec.js';
import { printPolynomial } from '../trusted/problem/print.js';
import type { Tree } from '../trusted/steps/tree.js';

function printPower(name: string, from: number, to: number): string {
  const common = Number(gcd(BigInt(from), BigInt(to)));
  const exponent = common === to ? `${from / to}` : `(${from / common}/${to / common})`;
  return `(sign(${name})*abs(${name})^${exponent})`;
}

/** The variables of one child, given those of the step's own problem. */
export function childNames(step: Rule, child: number, names: readonly string[]): string[] {
  if (step.rule === 'blocks') return step.blocks[child].map((variable) => names[variable]);
  if (step.rule === 'power')
    return step.powers.reduce(
      (all, [i, from, to]) => all.with(i, printPower(names[i], from, to)),
      [...names],
    );
  if (step.rule !== 'substitution') return [...names];
  const printed = step.down.map((p) => printPolynomial(decodePolynomial(p, names.length), names));
  return printed.map((text) => (names.includes(text) ? text : `(${text})`));
}

/** Nothing for a step that only writes the problem out, or has one smooth part. */
function nameOf(step: Branch): string | undefined {
  if (step.rule === 'strata' && step.children.length - step.pruned.length <= 1) return undefined;
  if (step.rule === 'substitution') {
    const gained = step.down.length - step.up.length;
    return gained === 0 ? 'change of coordinates' : gained < 0 ? 'solving for a variable' : 'added variable';
  }
  return {
    remainder: 'remainders by an equation',
    power: 'lower powers',
    blocks: 'independent blocks',
    cone: 'homogeneous cone',
    cut: 'cut into parts',
    empty: undefined,
    expand: undefined,
    strata: 'strata',
    exhaust: 'a bounded closed part',
    thicken: 'thickening',
    restate: 'simpler equations',
    family: 'one member for the whole range',
    sweep: 'pieces of the range',
  }[step.rule];
}

/** Each kind once, from the root down. */
export const stepNames = (tree: Tree): string[] =>
  'context' in tree ? [] : [...new Set([nameOf(tree.proof) ?? [], ...tree.children.map(stepNames)].flat())];
