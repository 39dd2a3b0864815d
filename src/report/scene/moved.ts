// A scene in other coordinates.
import { type Vec, plus } from '../../search/approx/vectors.js';
import type { Polyline, Scene, Sheet, Spot } from './scene.js';

/** `periodic` are the new axes on which −1 and 1 are one place. Normals are lost. */
export function moved(scene: Scene, move: (at: Vec) => Vec, periodic: readonly number[] = []): Scene {
  /** `to`, or where the short way to it leaves the window. */
  const reached = (from: Vec, to: Vec): Vec =>
    periodic.reduce((at, i) => {
      if (Math.abs(at[i] - from[i]) <= 1) return at;
      const way = at.map(
        (x, j) => x - from[j] - (periodic.includes(j) ? 2 * Math.round((x - from[j]) / 2) : 0),
      );
      return plus(from, way, (Math.sign(from[i]) - from[i]) / way[i] || 0);
    }, to);
  const parts = (line: Polyline): Polyline[] => {
    const pieces: Vec[][] = [[]];
    line.map(move).forEach((at, i, all) => {
      if (i > 0 && reached(all[i - 1], at) !== at) {
        pieces.at(-1)!.push(reached(all[i - 1], at));
        pieces.push([reached(at, all[i - 1])]);
      }
      pieces.at(-1)!.push(at);
    });
    return pieces;
  };
  const sheet = ({ component, isWall, vertices: old, triangles }: Sheet): Sheet => {
    const vertices = old.map(move);
    const staying = (from: number, to: number): number => {
      const at = reached(vertices[from], vertices[to]);
      return at === vertices[to] ? to : vertices.push(at) - 1;
    };
    return {
      component,
      isWall,
      vertices,
      triangles: triangles.map(([a, b, c]) => [a, staying(a, b), staying(a, c)]),
    };
  };
  const spots = <S extends Spot>(list: readonly S[]): S[] => list.map((s) => ({ ...s, at: move(s.at) }));
  const { trajectories, queries, openBoxes } = scene.lines;
  return {
    ...scene,
    curves: scene.curves.flatMap((curve) => parts(curve.line).map((line) => ({ ...curve, line }))),
    sheets: scene.sheets.map(sheet),
    dots: spots(scene.dots),
    keptPoints: spots(scene.keptPoints),
    routingPoints: spots(scene.routingPoints),
    removedPoints: scene.removedPoints.map(move),
    removedCurves: scene.removedCurves.flatMap(parts),
    queryPoints: scene.queryPoints.map(move),
    gaps: scene.gaps.map(move),
    lines: {
      trajectories: trajectories.flatMap(parts),
      queries: queries.flatMap(parts),
      openBoxes: openBoxes.flatMap(parts),
    },
  };
}

/** Only these axes, in this order. */
export const onAxes = (scene: Scene, axes: readonly number[]): Scene => ({
  ...moved(scene, (at) => axes.map((axis) => at[axis])),
  axes: axes.map((axis) => scene.axes[axis]),
});
