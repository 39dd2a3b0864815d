// A set on a line or in the plane, from its walls.
import type { Vec } from '../../../search/approx/vectors.js';
import { sheetsOf } from '../colouring.js';
import { NO_SHAPES, type Shapes, UNKNOWN } from '../scene.js';
import { type Subject, firstComponent, spread } from '../subject.js';
import { type View, clipped, depthIn } from '../view.js';
import { type Walls, fieldsOf } from '../walls.js';
import { type Stroke, figureOf } from './figure.js';
import { lineFigureOf } from './line.js';
import { planeMesh } from './mesh.js';

const [CELLS, SCOUT_CELLS] = [100, 60];
/** So many arcs, the longest first, climb to their component. */
const MOST_CLIMBS = 400;

/** Where the boundary or the curve has a corner, or a part that does not leave the window. */
export function flatLandmarks(walls: Walls, view: View): Vec[] {
  const fields = fieldsOf(walls, view);
  const { strokes, points } =
    view.size === 1 ? lineFigureOf(walls, fields) : figureOf(planeMesh(fields, SCOUT_CELLS), walls, fields);
  const isInside = (at: Vec): boolean => depthIn(view, at) > 0;
  const places = strokes.flatMap(({ line }) => (line.every(isInside) ? line : [line[0], line.at(-1)!]));
  return [...places, ...points.map(({ at }) => at)].filter(isInside).map(view.lift);
}

/** If the curves are traced, only what is removed is wanted of them. */
export function flatShapes(subject: Subject, isTraced: boolean): Shapes {
  const { view, walls, fields, componentAt } = subject;
  const mesh = view.size === 2 ? planeMesh(fields, CELLS) : undefined;
  const { strokes, points, guides } = mesh ? figureOf(mesh, walls, fields) : lineFigureOf(walls, fields);
  const visible = points.filter(({ at }) => depthIn(view, at) > 0);
  const removed = {
    removedPoints: visible.filter(({ isKept }) => !isKept).map(({ at }) => at),
    removedCurves: [...strokes.filter(({ isKept }) => !isKept).map(({ line }) => line), ...guides].flatMap(
      (line) => clipped(view, line),
    ),
  };
  if (isTraced) return { ...NO_SHAPES, ...removed };

  const sheets = mesh ? sheetsOf(subject, mesh, fields, walls.holds) : [];
  const kept = strokes.filter(({ isKept }) => isKept).sort((a, b) => b.line.length - a.line.length);
  const dots = visible.filter(({ isKept }) => isKept).map(({ at }) => at);
  // Arcs that share a kept end lie in one component.
  const gone = new Set(points.filter(({ isKept }) => !isKept).map(({ at }) => `${at}`));
  const atEnds = new Map<string, number>();
  const endsOf = ({ line }: Stroke): string[] =>
    [`${line[0]}`, `${line.at(-1)}`].filter((end) => !gone.has(end));
  const joined = (stroke: Stroke): number | undefined =>
    endsOf(stroke)
      .map((end) => atEnds.get(end))
      .find((component) => component !== undefined);
  const components = new Map<Stroke, number>();
  for (const mayClimb of [true, false, false])
    kept.forEach((stroke, i) => {
      const { line, middle, beside } = stroke;
      const tries = mayClimb && i < MOST_CLIMBS ? [beside ?? middle, ...spread(line.slice(1, -1))] : [];
      const component = components.get(stroke) ?? joined(stroke) ?? firstComponent(subject, tries);
      if (component === undefined) return;
      components.set(stroke, component);
      for (const end of endsOf(stroke)) atEnds.set(end, component);
    });
  const curves = kept.flatMap((stroke) =>
    clipped(view, stroke.line).map((line) => ({
      component: components.get(stroke) ?? UNKNOWN,
      line,
      isEdge: stroke.beside !== undefined,
    })),
  );
  const keptPoints = dots.map((at) => ({ at, component: atEnds.get(`${at}`) ?? componentAt(at) ?? UNKNOWN }));
  return { ...removed, sheets, curves, keptPoints, dots: [] };
}
