// Which component each triangle of a mesh lies in. Triangles climb away from the walls, and the tops climb on the set.
import { type Vec, inner, length, plus, rejected, unit } from '../../search/approx/vectors.js';
import { type CutMesh, cutAlong, uncut } from './cut.js';
import { type Mesh, type Sheet, type Triangle, UNKNOWN } from './scene.js';
import { type Subject, firstComponent, spread } from './subject.js';
import { type Field, sidesOf } from './view.js';

/** Of the tops that climb on the set, the largest basins first. The others join a neighbour. */
const MOST_CLIMBS = 1500;
/** A basin with less area, which is well below a pixel, joins a neighbour too. */
const LEAST_AREA = 1e-6;
/** A basin with more is drawn even if its component is not found. */
const LARGE_AREA = 1e-3;

interface Basin {
  readonly top: number;
  readonly members: number[];
  readonly neighbours: Set<Basin>;
  area: number;
  component?: number;
}

function withOwnVertices(all: readonly Vec[], triangles: readonly Triangle[]): Mesh {
  const numbers = new Map<number, number>();
  const renumber = (vertex: number): number =>
    numbers.get(vertex) ?? numbers.set(vertex, numbers.size).size - 1;
  const renumbered = triangles.map(([a, b, c]): Triangle => [renumber(a), renumber(b), renumber(c)]);
  return { vertices: [...numbers.keys()].map((vertex) => all[vertex]), triangles: renumbered };
}

const middleOf = ({ vertices, triangles }: Mesh, t: number): Vec => {
  const [a, b, c] = triangles[t].map((vertex) => vertices[vertex]);
  return a.map((x, i) => (x + b[i] + c[i]) / 3);
};

function areaOf({ vertices, triangles }: Mesh, t: number): number {
  const [a, b, c] = triangles[t].map((vertex) => vertices[vertex]);
  const [u, v] = [plus(b, a, -1), plus(c, a, -1)];
  return (length(u) * length(rejected(v, [unit(u)]))) / 2 || 0;
}

function basinsOf(mesh: Mesh, wanted: readonly number[], level: Field): Basin[] {
  const levels = new Float64Array(mesh.triangles.length);
  for (const t of wanted) levels[t] = Math.max(level(middleOf(mesh, t)) || 0, -Number.MAX_VALUE);
  // The first triangle to reach a vertex is the highest around it.
  const highestAt = new Int32Array(mesh.vertices.length).fill(-1);
  const basinOf = new Array<Basin>(mesh.triangles.length);
  const basins: Basin[] = [];
  for (const t of wanted.toSorted((s, t) => levels[t] - levels[s])) {
    const above = mesh.triangles[t].map((vertex) => highestAt[vertex]).filter((other) => other >= 0);
    if (above.length === 0) basins.push({ top: t, members: [], neighbours: new Set(), area: 0 });
    const basin = (basinOf[t] =
      above.length === 0 ? basins.at(-1)! : basinOf[above.reduce((a, b) => (levels[b] > levels[a] ? b : a))]);
    basin.members.push(t);
    basin.area += areaOf(mesh, t);
    for (const other of above) {
      basin.neighbours.add(basinOf[other]);
      basinOf[other].neighbours.add(basin);
    }
    for (const vertex of mesh.triangles[t]) if (highestAt[vertex] < 0) highestAt[vertex] = t;
  }
  return basins.sort((a, b) => b.area - a.area);
}

/**
 * One sheet for each component that a mesh meets in the window. It is cut along `fields`, and `isShown` says which
 * signs of theirs are wanted. `repellent` is small where components may touch.
 */
export function sheetsOf(
  subject: Subject,
  whole: Mesh,
  fields: readonly Field[],
  isShown: (signs: readonly number[]) => boolean,
  repellent: Field = () => 1,
): Sheet[] {
  const inside = sidesOf(subject.view).reduce((mesh, side) => cutAlong(mesh, side, 'positive'), uncut(whole));
  const mesh = fields.reduce((rest: CutMesh, field) => cutAlong(rest, field, 'both'), inside);
  const shown = new Set([...new Set(mesh.signs)].filter(isShown));
  const level: Field = (at) =>
    [repellent, ...fields].reduce((sum, f) => sum + Math.log(Math.abs(f(at))), -inner(at, at));
  const wanted = [...mesh.triangles.keys()].filter((t) => shown.has(mesh.signs[t]));
  const basins = basinsOf(mesh, wanted, level);

  for (const basin of basins.slice(0, MOST_CLIMBS).filter(({ area }) => area > LEAST_AREA)) {
    const signs = mesh.signs[basin.top];
    const [top, ...others] = [basin.top, ...spread(basin.members)].map((t) => middleOf(mesh, t));
    const central = basin.members
      .map((t) => middleOf(mesh, t))
      .reduce((a, b) => (length(b) < length(a) ? b : a));
    // The middle of a sliver may lie beyond its wall.
    const isInside = (at: Vec): boolean => fields.every((field, i) => field(at) * signs[i] > 0);
    const tries = basin.area > LARGE_AREA ? [top, ...others.slice(1), central] : [top];
    basin.component = firstComponent(subject, tries.filter(isInside));
  }
  const coloured = basins.filter(({ component }) => component !== undefined);
  const members = new Map<number, Triangle[]>();
  for (const { component, neighbours, members: own } of coloured) {
    for (const other of neighbours)
      if (other.component === undefined) coloured.push(Object.assign(other, { component }));
    if (!members.has(component!)) members.set(component!, []);
    for (const t of own) members.get(component!)!.push(mesh.triangles[t]);
  }
  const lost = basins.filter(({ component, area }) => component === undefined && area > LARGE_AREA);
  if (lost.length > 0)
    members.set(UNKNOWN, [
      ...(members.get(UNKNOWN) ?? []),
      ...lost.flatMap((basin) => basin.members.map((t) => mesh.triangles[t])),
    ]);
  return [...members]
    .sort(([a], [b]) => a - b)
    .map(([component, own]) => ({ component, ...withOwnVertices(mesh.vertices, own) }));
}
