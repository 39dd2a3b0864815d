// Samples of any set, grown from seeds: short strokes where it is a curve, and dots where it is more.
import { indices } from '../../../trusted/arithmetic/ring.js';
import { type Vec, plus } from '../../../search/approx/vectors.js';
import { scattered } from '../scatter.js';
import { type Curve, type Shapes, type Spot, UNKNOWN } from '../scene.js';
import type { Subject } from '../subject.js';
import { clipped, depthIn, distance } from '../view.js';
import { ON_WALL, areJoined, pulled, stepsFrom } from './steps.js';

type Cloud = Pick<Shapes, 'curves' | 'dots' | 'keptPoints'>;

/** Of the grid, with one sample of a component in each cell. */
const [FIRST_CELL, LEAST_CELL, SEED_CELL] = [1 / 4, 1 / 64, 1 / 32];
const [ENOUGH, MOST] = [1200, 6000];
/** So few dots for each stroke are the places where curves meet. */
const FORKS = 0.1;
const GUESSES = 200;
/** Steps from each sample, and from each seed, which may be a singular point or an end. */
const [TRIES, SEED_TRIES] = [5, 16];
/** What comes so near to a mesh is drawn by it. */
const MESH_CELL = 0.045;

const keyOf = (at: Vec, cell: number): string => `${at.map((x) => Math.floor(x / cell + 0.37))}`;

function grown(
  subject: Subject,
  seeds: readonly Spot[],
  cell: number,
  isMeshed: (at: Vec) => boolean,
): Cloud {
  const { view } = subject;
  // A full step leaves its cell.
  const size = cell * Math.min(1.05 * Math.sqrt(view.size), 0.4 / cell);
  const key = ({ component, at }: Spot): string => `${component} ${keyOf(at, cell)}`;
  const samples = [...new Map(seeds.map((seed) => [key(seed), seed])).values()];
  const [taken, seeded] = [new Set(samples.map(key)), samples.length];
  const cloud = { curves: [] as Curve[], dots: [] as Spot[], keptPoints: [] as Spot[] };
  const forks: Curve[] = [];
  for (let i = 0; i < samples.length; i++) {
    const { component, at } = samples[i];
    const tries = samples.length > MOST ? 0 : i < seeded ? SEED_TRIES : TRIES;
    const { kind, ends } = stepsFrom(subject, at, size, tries, i);
    // A curve is followed until it meets a mesh.
    if (kind !== 'curve' && isMeshed(at)) continue;
    if (kind !== 'curve') cloud[kind === 'point' && i < seeded ? 'keptPoints' : 'dots'].push(samples[i]);
    for (const end of ends) {
      if (kind === 'more') forks.push({ component, line: [at, end] });
      const isNew = depthIn(view, end) > 0 && !taken.has(key({ component, at: end }));
      if (!(isNew || kind === 'curve') || !areJoined(subject, at, end)) continue;
      if (kind === 'curve')
        cloud.curves.push(...clipped(view, [at, end]).map((line) => ({ component, line })));
      if (isNew) taken.add(key(samples[samples.push({ component, at: end }) - 1]));
    }
  }
  if (cloud.dots.length > FORKS * cloud.curves.length) return cloud;
  const strokes = forks.filter(
    ({ line: [from, to] }) => depthIn(view, to) > 0 && areJoined(subject, from, to),
  );
  return { ...cloud, dots: [], curves: [...cloud.curves, ...strokes] };
}

/** What the meshes leave out. `near` are places in or beside their components. */
export function cloudOf(
  subject: Subject,
  near: readonly Spot[],
  meshed: readonly Vec[],
  mayGuess: boolean,
): Cloud {
  const { view, componentAt } = subject;
  const covered = new Set(meshed.map((at) => keyOf(at, MESH_CELL)));
  const offsets = indices(meshed.length > 0 ? 27 : 0).map((i) =>
    [1, 3, 9].map((d) => (Math.floor(i / d) % 3) - 1),
  );
  const isMeshed = (at: Vec): boolean =>
    offsets.some((offset) => covered.has(keyOf(plus(at, offset, MESH_CELL), MESH_CELL)));
  const guesses = indices(mayGuess ? GUESSES : 0).map((serial) => ({
    component: undefined,
    at: scattered(serial, view.size),
  }));
  const seeds = new Map<string, Spot>();
  for (const { component, at: start } of [...near, ...guesses]) {
    const at = pulled(subject, start, true);
    if (!at || depthIn(view, at) <= 0 || isMeshed(at) || seeds.has(keyOf(at, SEED_CELL))) continue;
    const own = distance(at, start) < ON_WALL ? component : undefined;
    seeds.set(keyOf(at, SEED_CELL), { at, component: own ?? componentAt(at) ?? UNKNOWN });
  }
  const known = [...seeds.values()].filter(({ component }) => component !== UNKNOWN);
  for (let cell = FIRST_CELL; ;) {
    const cloud = grown(subject, known.length > 0 ? known : [...seeds.values()], cell, isMeshed);
    const size = cloud.dots.length + cloud.curves.length / 2;
    if (size > ENOUGH || cell <= LEAST_CELL) return cloud;
    cell = Math.max(LEAST_CELL, cell / (size < ENOUGH / 16 ? 4 : 2));
  }
}
