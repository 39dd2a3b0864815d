// The kinds of problems. Each is degenerate where the gap is 0.
import { CLOSED, OPEN, discs, family } from './discs.js';
import type { Draw } from './draw.js';
import { ANGLE, FUNCTIONS, PLAIN, grid } from './grid.js';
import type { Drawn, Gap } from './problem.js';

type Kind = (draw: Draw, gap: Gap) => Drawn;

/** `lines` gets a source of random polynomials by degree, and the gap. */
const random =
  (variables: string, lines: (p: (degree: number) => string, gap: string, draw: Draw) => string): Kind =>
  (draw, gap) => {
    const names = [...variables];
    return { names, lines: [lines((degree) => draw.polynomial(names, degree), gap.text, draw)] };
  };

const projective: Kind = (draw, gap) => {
  const names = ['u', 'v', 'w'];
  const p = (degree: number): string => draw.polynomial(names, degree, true);
  return {
    names,
    lines: ['space: projective', `${p(2)}*${p(1)} + ${gap.text}*${p(3)} ${draw.of(['=', '!='])} 0`],
  };
};

export const KINDS: Record<string, Kind> = {
  discs: (draw, gap) => discs(OPEN, draw, gap),
  crossing: random('uv', (p, gap) => `${p(2)}*${p(1)} = ${gap}; ${p(1)} > 0`),
  cusp: random('uv', (p, gap, draw) => `v^2 ${draw.of(['=', '<', '!='])} u^2*(u + ${gap}); ${p(1)} != 0`),
  arrangement: random(
    'uv',
    (p, gap, draw) => `u*v*(u + (${draw.nonzero()})*v + ${gap})*${p(1)}*${p(2)} != 0`,
  ),
  repeated: random('uv', (p, gap) => `(u*v - ${gap})^2*${p(1)} = 0`),
  points: random('uv', (p, gap) => `v = u^2 + ${gap}; v*${p(2)} = 0`),
  'space curve': random('uvw', (p, gap) => `u^2 + v^2 + w^2 = 4; ${p(1)}*${p(1)} = ${gap}`),
  surplus: random('uvw', (p, gap) => `v = u^2; w = u*v; u*w = v^2; (v + ${gap})*${p(1)} != 0`),
  surface: random('uvw', (p, gap) => `u^2 + v^2 - w^2 = ${gap}; ${p(1)} > 0`),
  cone: random('uvw', (_, gap, draw) => `u*v*(u^2 + ${gap}*v^2 + (${draw.nonzero()})*w^2) > 0`),
  blocks: random('uvwz', (_, gap, draw) => `u*v = ${gap}; ${draw.polynomial(['w', 'z'], 2)} != 0`),
  powers: random(
    'uv',
    (_, gap, draw) => `(u^${draw.integer(7, 12)} - 1)^2 + v^${draw.integer(7, 12)} = ${gap}`,
  ),
  projective,
  'closed discs': (draw, gap) => discs(CLOSED, draw, gap),
  'closed set': random('uv', (p, gap) => `${p(2)}*${p(1)} >= ${gap}; u^2 + v^2 <= 9`),
  'whole curve': random('uv', (p, gap) => `${p(2)}*${p(1)} = ${gap}; singular: keep`),
  formula: (draw, gap) => grid([PLAIN, PLAIN], draw, gap),
  angles: (draw, gap) => grid([ANGLE, draw.of([PLAIN, ANGLE])], draw, gap),
  functions: (draw, gap) => grid([draw.of(FUNCTIONS), PLAIN], draw, gap),
  algebraic: (draw, gap) => discs(OPEN, draw, gap, `sqrt(${draw.of([2, 3, 5])})`),
  family,
};
