// How one smooth open set is drawn.
import type { Context } from '../../trusted/check/chart.js';
import { type Trace, finerIn } from './curves.js';
import { discSheets } from './discs.js';
import { grow } from './growth.js';
import { nodesOf } from './nodes.js';
import { flatShapes } from './plane/flat.js';
import { NO_SHAPES, type Shapes, type Spot } from './scene.js';
import { spaceSheets } from './sheets.js';
import type { Seed } from './step.js';
import type { Subject } from './subject.js';
import { depthIn, distance, placeInWindow, visibleParts } from './view.js';

const SAMPLES = 8000;
const SAMPLES_BESIDE_MESH = 2500;
/** A surface with fewer triangles is too small or too thin for the grid. */
const MIN_TRIANGLES = 100;
/** Removed points that are nearer than this are drawn once. */
const SAME = 0.005;

/** Meshes where there is a grid for them, and grown samples for the components that they miss. */
function wideShapes(subject: Subject, context: Context, seeds: readonly Seed[]): Shapes {
  const { view, walls, fields } = subject;
  const { dimension } = context.setting;
  const sheets = spaceSheets(subject);
  const drawn = new Set(sheets.filter((s) => s.triangles.length >= MIN_TRIANGLES).map((s) => s.component));
  const missed = seeds.filter(({ component }) => !drawn.has(component));
  const growth = grow(context, view, missed, drawn.size > 0 ? SAMPLES_BESIDE_MESH : SAMPLES);
  const bounds = fields.filter((_, wall) => !walls.equations.flat().includes(wall));
  if (dimension === 2) {
    const removedPoints = nodesOf(subject, sheets);
    return { ...NO_SHAPES, removedPoints, sheets: [...sheets, ...discSheets(view, growth, bounds)] };
  }
  const dots = growth.samples.map(({ component, surface }) => ({
    component,
    at: placeInWindow(view, surface.y),
  }));
  return { ...NO_SHAPES, sheets, dots };
}

export function smoothShapes(
  subject: Subject,
  context: Context,
  seeds: readonly Seed[],
  traces: readonly Trace[],
): Shapes {
  const { view } = subject;
  const { n, dimension } = context.setting;
  if (n > 2 && dimension > 1) return seeds.length > 0 ? wideShapes(subject, context, seeds) : NO_SHAPES;
  const spots = seeds.map(({ component, y }): Spot => ({ component, at: placeInWindow(view, y) }));
  if (dimension === 0) return { ...NO_SHAPES, keptPoints: spots.filter(({ at }) => depthIn(view, at) > 0) };
  const flat = n <= 2 ? flatShapes(subject, dimension === 1) : NO_SHAPES;
  const removedPoints = [...flat.removedPoints];
  for (const at of traces.flatMap(({ ends }) => ends.map((y) => placeInWindow(view, y))))
    if (depthIn(view, at) > 0 && removedPoints.every((other) => distance(at, other) > SAME))
      removedPoints.push(at);
  const curves = traces.flatMap(({ component, path }) =>
    visibleParts(view, finerIn(context, view, path)).map((line) => ({ component, line })),
  );
  return { ...flat, curves, removedPoints };
}
