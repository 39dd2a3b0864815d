// The drawings of one scene, side by side.
import { quadtree } from 'd3-quadtree';
import { onAxes } from '../scene/moved.js';
import type { Axis, Graph, Scene, Spot } from '../scene/scene.js';
import { type Block, column, paragraph, row } from './block.js';
import { sizeOf } from './frame.js';
import { graphPanel } from './graph.js';
import { letterOf, planePanel } from './plane.js';
import { spacePanel } from './space.js';
import type { Colours } from './style.js';

export const SIDE = 560;
const SPACE_SIDE = 720;
/** More routing points than this would bury a projection, and the graph has them. */
const FEW_POINTS = 16;
/** The least distance between two dots of one component in a flat projection. The window is 2 wide. */
const DOT_GAP = 0.02;

export interface Panels {
  readonly block: Block;
  /** What can be seen in them. */
  readonly scenes: readonly Scene[];
  readonly nodes: Graph['nodes'];
  readonly axes: readonly Axis[];
}

/** Samples pile up in a projection, in stripes that are those of their grid and not of the set. */
function thinned(dots: readonly Spot[]): Spot[] {
  const kept = new Map(dots.map(({ component }) => [component, quadtree()]));
  return dots.filter(({ component, at: [x, y] }) => {
    const own = kept.get(component)!;
    return !own.find(x, y, DOT_GAP) && own.add([x, y]);
  });
}

function drawable(scene: Scene): Scene {
  if (!scene.projection) return scene;
  const bare = { ...scene, routingPoints: [], lines: { ...scene.lines, trajectories: [] } };
  const shown = onAxes(scene.routingPoints.length > FEW_POINTS ? bare : scene, scene.projection.shown);
  return shown.axes.length === 2 ? { ...shown, dots: thinned(shown.dots) } : shown;
}

export function closeUpPanels({ closeUps }: Scene, colours: Colours): Block[] {
  const side = [0, 380, 220, 150][closeUps.length];
  return closeUps.map(({ radius, scene }, i) => {
    const heading = `${letterOf(i)}: enlarged ${Number((side / SIDE / radius).toPrecision(2))} times`;
    return column(
      [paragraph(heading, 2 * side), planePanel(scene, colours, sizeOf(scene, side, !scene.projection))],
      0,
    );
  });
}

export function panelsOf(whole: Scene, colours: Colours): Panels {
  const scene = drawable(whole);
  const main =
    scene.axes.length === 3
      ? spacePanel(scene, colours, SPACE_SIDE)
      : { ...planePanel(scene, colours, sizeOf(scene, SIDE, !scene.projection)), visible: scene };
  const graph = whole.graph && graphPanel(whole.graph, colours, Math.max(SIDE, main.height));
  return {
    block: row([main, column(closeUpPanels(scene, colours), 4), ...(graph ? [graph] : [])], 18),
    scenes: [main.visible, ...scene.closeUps.map((closeUp) => closeUp.scene)],
    nodes: graph?.shown ?? [],
    axes: scene.axes,
  };
}
