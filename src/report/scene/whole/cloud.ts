// Samples of any set, grown by small steps that are pulled back onto it. They need no smooth point.
import { indices } from '../../../trusted/arithmetic/ring.js';
import { type Vec, length, plus, scaled, unit } from '../../../search/approx/vectors.js';
import { scattered } from '../scatter.js';
import { type Shapes, type Spot, UNKNOWN } from '../scene.js';
import { gradientAt, settle } from '../settle.js';
import type { Subject } from '../subject.js';
import { type Field, depthIn, distance } from '../view.js';
import { signNear } from '../walls.js';

const [FIRST_CELL, LEAST_CELL] = [1 / 8, 1 / 300];
const WANTED = 2500;
const GUESSES = 300;
const ON_WALL = 1e-5;
/** Steps from each sample, and from each seed, which may be a singular point or an end. */
const [STEPS, SEED_STEPS] = [4, 24];
/** What comes so near to a mesh is drawn by it. */
const MESH_CELL = 0.045;

const keyOf = (at: Vec, cell: number): string => `${at.map((x) => Math.floor(x / cell + 0.37))}`;

/** A place of the set near another: on the equations, and on as many of the nearest walls as it takes. */
function pulled({ walls, fields }: Subject, start: Vec, mayAddWalls: boolean): Vec | undefined {
  const active = walls.equations.map(
    (own): Field =>
      (at) =>
        own.reduce((p, wall) => p * fields[wall](at), 1),
  );
  for (let at = start; active.length <= start.length + walls.equations.length;) {
    if (active.length > 0) at = settle(active, at);
    const signs = fields.map((field) => signNear(field, at, ON_WALL));
    if (walls.holds(signs)) return at;
    const far = fields.map((field, i) =>
      signs[i] === 0 ? Infinity : Math.abs(field(at)) / length(gradientAt(field, at)),
    );
    const nearest = far.indexOf(Math.min(...far));
    if (!mayAddWalls || !(far[nearest] < Infinity)) return undefined;
    active.push(fields[nearest]);
  }
  return undefined;
}

/** `lonely` are the seeds from which no step leads away. */
function grown(
  subject: Subject,
  seeds: readonly Spot[],
  cell: number,
  isFree: (at: Vec) => boolean,
): { dots: Spot[]; lonely: Spot[] } {
  const { walls, fields } = subject;
  const signsAt = (at: Vec): number[] => fields.map((field) => signNear(field, at, ON_WALL));
  const taken = new Set<string>();
  const dots: Spot[] = [];
  const add = ({ component, at }: Spot): void => {
    if (!taken.has(keyOf(at, cell)) && isFree(at)) dots.push({ component, at });
    taken.add(keyOf(at, cell));
  };
  seeds.forEach(add);
  const [lonely, seeded] = [new Set(dots), dots.length];
  for (let i = 0; i < dots.length && dots.length < 2 * WANTED; i++) {
    const { component, at } = dots[i];
    const before = signsAt(at);
    let onward =
      dots[i - 1] && distance(dots[i - 1].at, at) < 2 * cell ? plus(at, dots[i - 1].at, -1) : undefined;
    for (let k = 0; k < (i < seeded ? SEED_STEPS : STEPS + at.length); k++) {
      const way = scaled(
        unit(onward ?? scattered(SEED_STEPS * i + k, at.length)),
        cell * (onward ? 1.2 : 1.6),
      );
      const next = pulled(subject, plus(at, way), before.includes(0));
      const moved = next ? distance(next, at) : 0;
      // A step that the set has shortened shows its direction.
      onward = !onward && next && moved > cell / 20 ? plus(next, at, -1) : undefined;
      if (moved < cell / 20 || moved > 2 * cell) continue;
      const between = signsAt(next!).map((sign, wall) =>
        sign === before[wall] ? sign : sign * before[wall] < 0 ? 0 : sign + before[wall],
      );
      if (!walls.holds(between)) continue;
      lonely.delete(dots[i]);
      add({ component, at: next! });
    }
  }
  return { dots: dots.filter((dot) => !lonely.has(dot)), lonely: [...lonely] };
}

/** What the meshes leave out. `near` are places in or beside their components. */
export function cloudOf(
  subject: Subject,
  near: readonly Spot[],
  meshed: readonly Vec[],
  mayGuess: boolean,
): Pick<Shapes, 'dots' | 'keptPoints'> {
  const { view, componentAt } = subject;
  const covered = new Set(meshed.map((at) => keyOf(at, MESH_CELL)));
  const offsets =
    meshed.length > 0 ? indices(27).map((i) => [1, 3, 9].map((d) => (Math.floor(i / d) % 3) - 1)) : [];
  const isFree = (at: Vec): boolean =>
    depthIn(view, at) > 0 &&
    !offsets.some((offset) => covered.has(keyOf(plus(at, offset, MESH_CELL), MESH_CELL)));
  const guesses = indices(mayGuess ? GUESSES : 0).map((serial) => ({
    component: undefined,
    at: scattered(serial, view.size),
  }));
  const seeds = new Map<string, Spot>();
  for (const { component, at: start } of [...near, ...guesses]) {
    const at = pulled(subject, start, true);
    if (!at || !isFree(at) || seeds.has(keyOf(at, FIRST_CELL / 2))) continue;
    const own = distance(at, start) < ON_WALL ? component : undefined;
    seeds.set(keyOf(at, FIRST_CELL / 2), { at, component: own ?? componentAt(at) ?? UNKNOWN });
  }
  const known = [...seeds.values()].filter(({ component }) => component !== UNKNOWN);
  const starts = known.length > 0 ? known : [...seeds.values()];
  for (let cell = FIRST_CELL, before = 0; ;) {
    const { dots, lonely } = grown(subject, starts, cell, isFree);
    if (dots.length > WANTED / 3 || cell <= LEAST_CELL) return { dots, keptPoints: lonely };
    // A curve gains samples slowly, and allows a large step.
    const shrink = before > 0 && dots.length < 3 * before ? Math.max(1 / 8, dots.length / WANTED) : 1 / 2;
    [cell, before] = [Math.max(LEAST_CELL, cell * shrink), dots.length];
  }
}
