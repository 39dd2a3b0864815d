// The graph of routing points and links of each component.
import {
  type SimulationNodeDatum,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
} from 'd3-force';
import { type Vec, plus, scaled, unit } from '../../search/approx/vectors.js';
import { type Graph, UNKNOWN } from '../scene/scene.js';
import { boundsOf } from '../scene/window.js';
import { plural } from '../layout.js';
import { type Block, column, flow, paragraph, rounded } from './block.js';
import { mark, placed } from './marks.js';
import { markup } from './markup.js';
import { type Colours, FAINT, RULE, markOf } from './style.js';

const [MOST_COMPONENTS, MOST_NODES] = [12, 300];
const TICKS = 400;
const PADDING = 16;
/** In pixels: no link is drawn longer than about this, and links with the same ends are so far apart. */
const [LONGEST_LINK, BOW] = [75, 26];
const LINK_LENGTH = 30;

/** Places around 0, with links about `LINK_LENGTH` long. The simulation is seeded. */
function laidOut(size: number, links: Graph['links']): Vec[] {
  const nodes = Array.from({ length: size }, (): SimulationNodeDatum => ({}));
  const springs = links.map(([source, target]) => ({ source, target }));
  forceSimulation(nodes)
    .force('links', forceLink(springs).distance(LINK_LENGTH))
    .force('apart', forceManyBody().strength(-90))
    .force('x', forceX().strength(0.05))
    .force('y', forceY().strength(0.05))
    .alphaDecay(0.012)
    .stop()
    .tick(TICKS);
  return nodes.map(({ x, y }) => [x!, y!]);
}

function drawing({ nodes, links }: Graph, colour: string, side: number): Block {
  const loose = laidOut(nodes.length, links);
  const { center, radius } = boundsOf(loose);
  const zoom = Math.min(LONGEST_LINK / LINK_LENGTH, (side / 2 - PADDING) / radius);
  const places = loose.map((at) => plus([side / 2, side / 2], plus(at, center, -1), zoom));
  const pixel = (at: Vec): string => at.map(rounded).join(' ');
  const edges = links.map(([from, to], i) => {
    const twins = [...links.keys()].filter((j) => links[j][0] === from && links[j][1] === to);
    const [dx, dy] = unit(plus(places[to], places[from], -1)).map((x) => x || 0);
    const bow = BOW * Math.min(1, zoom) * (twins.indexOf(i) - (twins.length - 1) / 2);
    const middle = plus(scaled(plus(places[from], places[to]), 1 / 2), [-dy, dx], bow);
    return `M${pixel(places[from])}Q${pixel(middle)} ${pixel(places[to])}`;
  });
  const size = Math.max(2.5, Math.min(6, 5.5 * zoom));
  const marks = nodes.map(({ index }, i) =>
    placed(
      places[i],
      mark(markOf(index), index === 0 ? colour : '#ffffff', index === 0 ? 1.25 * size : size),
    ),
  );
  const content = markup`<rect width="${side}" height="${side}" fill="none" stroke="${RULE}"/><path d="${edges}" fill="none" stroke="${colour}" stroke-width="1.4"/>${marks}`;
  return { width: side, height: side, content };
}

function partOf({ nodes, links }: Graph, component: number): Graph {
  const own = [...nodes.keys()].filter((i) => nodes[i].component === component);
  const numbers = new Map(own.map((old, i) => [old, i]));
  return {
    nodes: own.map((i) => nodes[i]),
    links: links
      .filter(([from]) => numbers.has(from))
      .map(([from, to]) => [numbers.get(from)!, numbers.get(to)!]),
  };
}

/** The graphs of the first components, in a block of about this height. `shown` are their nodes. */
export function graphPanel(
  graph: Graph,
  colours: Colours,
  height: number,
): Block & { shown: Graph['nodes'] } {
  const components = [...new Set(graph.nodes.map(({ component }) => component))].sort((a, b) => a - b);
  const parts = components
    .slice(0, MOST_COMPONENTS)
    .map((component) => partOf(graph, component))
    .filter(({ nodes }) => nodes.length <= MOST_NODES);
  const rows = parts.length <= 2 ? 2 : parts.length <= 9 ? 3 : 4;
  const side = Math.floor(height / rows) - 30;
  const width = Math.max(1, Math.ceil(parts.length / rows)) * (side + 10);
  const panels = parts.map((part) => {
    const [{ component }] = part.nodes;
    const name = component === UNKNOWN ? 'so far' : `component ${component}`;
    const sizes =
      rows > 2 ? '' : `: ${plural(part.nodes.length, 'point')}, ${plural(part.links.length, 'link')}`;
    return {
      ...column(
        [paragraph(name + sizes, 2 * side, { size: 12 }), drawing(part, colours[component], side)],
        2,
      ),
      width: side,
    };
  });
  const left = components.length - parts.length;
  const rest = left > 0 ? `No graph is drawn for ${plural(left, 'component')}.` : '';
  const block = column([flow(panels, width, 10), paragraph(rest, width, { size: 12, colour: FAINT })], 4);
  return { ...block, shown: parts.flatMap(({ nodes }) => nodes) };
}
