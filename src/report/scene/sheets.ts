// Meshes of surfaces in 3-space, and of the walls of solids.
import { type Vec, length, plus, unit } from '../../search/approx/vectors.js';
import { sheetsOf } from './colouring.js';
import { zeroMesh } from './grids.js';
import type { Sheet } from './scene.js';
import { gradientAt } from './settle.js';
import type { Subject } from './subject.js';
import type { Field } from './view.js';

/** Each wall costs a pass over the grid. */
const MAX_WALLS = 8;
/** How far into a solid its wall is drawn, so that two solids with one wall both show. */
const WALL_INSET = 0.004;

const normalOf = (field: Field, at: Vec): Vec => unit(gradientAt(field, at)).map((x) => x || 0);

/** What the set has on one wall: a surface, or the boundary of a solid on either side. */
function sheetsOn(subject: Subject, wall: number): Sheet[] {
  const { view, walls, fields } = subject;
  const field = fields[wall];
  const mesh = zeroMesh(view, field);
  const holding = (signs: readonly number[]): boolean[] =>
    [-1, 0, 1].map((sign) => walls.holds(signs.toSpliced(wall, 0, sign)));
  const isSurface = (signs: readonly number[]): boolean => `${holding(signs)}` === 'false,true,false';
  const isBoundary = (signs: readonly number[]): boolean =>
    walls.holds(signs) && holding(signs.toSpliced(wall, 1)).includes(false);

  const steepness: Field = (at) => length(gradientAt(field, at));
  const surfaces = sheetsOf(subject, mesh, fields.toSpliced(wall, 1), isSurface, steepness);
  const boundaries = (walls.equations.length > 0 ? [] : [WALL_INSET, -WALL_INSET]).flatMap((inset) => {
    const vertices = mesh.vertices.map((at) => plus(at, normalOf(field, at), inset));
    return sheetsOf(subject, { ...mesh, vertices }, fields, isBoundary, steepness);
  });
  return [...surfaces, ...boundaries.map((sheet) => ({ ...sheet, isWall: true }))].map((sheet) => ({
    ...sheet,
    normals: sheet.vertices.map((at) => normalOf(field, at)),
  }));
}

export function spaceSheets(subject: Subject): Sheet[] {
  const { equations, values } = subject.walls;
  if (subject.view.size !== 3 || equations.length > 1) return [];
  const bearers = equations[0] ?? [...values.keys()];
  return bearers.length > MAX_WALLS ? [] : bearers.flatMap((wall) => sheetsOn(subject, wall));
}
