// Samples of a set of any dimension, grown from seeds by steps that stay in their component.
import type { Context } from '../../trusted/check/chart.js';
import { tangentsOf } from '../../search/approx/surface.js';
import { type Vec, combined, plus, scaled, unit } from '../../search/approx/vectors.js';
import { scattered } from './scatter.js';
import { type Seed, type Stand, standNear, step } from './step.js';
import { type View, depthIn, placeInWindow } from './view.js';

export interface Sample extends Stand {
  readonly component: number;
  readonly tangents: readonly Vec[];
}

export interface Growth {
  readonly samples: readonly Sample[];
  /** About the distance between neighbours, in the problem's coordinates. */
  readonly spacing: number;
  /** The components that reach the edge of the window, or were still growing at the end. */
  readonly escaped: ReadonlySet<number>;
}

const MAX_TURN = 0.7;
const STEP_SIZES = [1, 1 / 2, 1 / 4];
const FIRST_CELL = 1 / 4;
const MAX_ROUNDS = 6;

/** Evenly spread on a surface, and scattered in higher dimensions. */
function directions(dimension: number, serial: number): Vec[] {
  const count = 3 * dimension;
  return Array.from({ length: count }, (_, i) => {
    const angle = serial + (2 * Math.PI * i) / count;
    return dimension === 2
      ? [Math.cos(angle), Math.sin(angle)]
      : unit(scattered(serial * count + i, dimension));
  });
}

/** Breadth first, with one sample of a component in each cell of a grid on the picture. */
function growOnGrid(
  context: Context,
  view: View,
  seeds: readonly Seed[],
  cell: number,
  limit: number,
): Growth {
  const spacing = cell * (view.ranges ? view.radius : 2);
  const samples: Sample[] = [];
  const [taken, escaped] = [new Set<string>(), new Set<number>()];
  const keyOf = (component: number, y: Vec): string =>
    `${component} ${placeInWindow(view, y).map((x) => Math.floor(x / cell))}`;
  const add = (component: number, stand: Stand | undefined): void => {
    if (!stand) return;
    const key = keyOf(component, stand.surface.y);
    if (depthIn(view, placeInWindow(view, stand.surface.y)) < 0) escaped.add(component);
    else if (!taken.has(key))
      samples.push({ ...stand, component, tangents: tangentsOf(context.setting, stand.surface) });
    taken.add(key);
  };
  for (const { component, y } of seeds)
    if (!taken.has(keyOf(component, y))) add(component, standNear(context, y));
  let i = 0;
  for (; i < samples.length && samples.length < limit; i++) {
    const { component, surface, tangents } = samples[i];
    for (const direction of directions(tangents.length, i)) {
      const heading = combined(scaled(surface.y, 0), tangents, direction);
      for (const size of STEP_SIZES) {
        if (taken.has(keyOf(component, plus(surface.y, heading, size * spacing)))) break;
        const next = step(context, samples[i], scaled(heading, size * spacing), MAX_TURN);
        add(component, next);
        if (next) break;
      }
    }
  }
  for (const { component } of samples.slice(i)) escaped.add(component);
  return { samples, spacing, escaped };
}

/** Refines the grid until there are about as many samples as wanted. */
export function grow(context: Context, view: View, seeds: readonly Seed[], wanted: number): Growth {
  for (let round = 1, cell = FIRST_CELL; ; round++) {
    const growth = growOnGrid(context, view, seeds, cell, 2 * wanted);
    const share = growth.samples.length / wanted;
    if (share === 0 || share > 1 / 2 || round === MAX_ROUNDS) return growth;
    cell *= Math.max(1 / 4, share ** (1 / context.setting.dimension));
  }
}
