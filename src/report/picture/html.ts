// The page of a certificate: one file, which loads nothing.
import type { Result } from '../../api/result.js';
import type { Scene } from '../scene/scene.js';
import type { SweepScene } from '../scene/sweep.js';
import { type Block, FONT } from './block.js';
import { coloursOf } from './colours.js';
import { sizeOf } from './frame.js';
import { graphPanel } from './graph.js';
import { type LegendEntry, componentEntries, componentsIn, symbolEntries } from './legend.js';
import { Markup, jsonElement, markup } from './markup.js';
import { notesOf, windowNote } from './notes.js';
import { sceneJson } from './packed.js';
import { SIDE, closeUpPanels } from './panels.js';
import { planePanel } from './plane.js';
import { statementOf } from './statement.js';
import { DISCLAIMER } from './style.js';
import { STYLESHEET } from './stylesheet.js';
import { sweepPanels } from './sweep.js';

function legendItem({ symbol, label, part }: LegendEntry): Markup {
  const entry = markup`<svg width="20" height="20" viewBox="-10 -10 20 20">${symbol}</svg>${label}`;
  if (!part) return markup`<li>${entry}</li>\n`;
  return markup`<li><label><input type="checkbox" name="${part}" checked>${entry}</label></li>\n`;
}

const inline = ({ width, height, content }: Block, attribute: Markup): Markup =>
  markup`<svg ${attribute} viewBox="0 0 ${Math.ceil(width)} ${Math.ceil(height)}" ${FONT}>${content}</svg>`;

const detail = (block: Block): Markup =>
  inline(block, markup`class="detail" width="${Math.ceil(block.width)}"`);

function projectionChoice(scene: Scene): Markup {
  const selects = scene.projection!.turned.map((chosen, position) => {
    const options = scene.axes.map(
      ({ name }, i) => markup`<option${i === chosen && ' selected'}>${name}</option>`,
    );
    return markup`<select aria-label="axis ${position + 1}">${options}</select> `;
  });
  return markup`<h2>Projection</h2>
<div>${selects}</div>`;
}

/** What a page has of a scene. `data` is for a drawing in space, which the page makes itself. */
interface Contents {
  readonly drawing: Markup;
  readonly notes: readonly string[];
  readonly legend: readonly LegendEntry[];
  readonly below?: readonly Markup[];
  readonly aside?: Markup;
  readonly data?: string;
}

function contentsOf(scene: Scene | SweepScene, result: Result): Contents {
  if ('pieces' in scene) {
    const { block, legend, notes } = sweepPanels(scene);
    return { drawing: inline(block, markup`id="drawing"`), legend, notes };
  }
  const colours = coloursOf(scene);
  const scenes = [scene, ...scene.closeUps.map((closeUp) => closeUp.scene)];
  const legend = [...componentEntries(scenes, colours), ...symbolEntries(scenes, colours)];
  const notes = notesOf(scene, scene.axes, componentsIn(scenes), result.components);
  if (scene.axes.length <= 2) {
    const drawing = inline(planePanel(scene, colours, sizeOf(scene, SIDE)), markup`id="drawing"`);
    return { drawing, legend, notes, below: closeUpPanels(scene, colours).map(detail) };
  }
  const graph = scene.graph && graphPanel(scene.graph, colours, SIDE);
  return {
    drawing: markup`<canvas id="drawing"></canvas>`,
    legend,
    notes: [windowNote(scene), ...notes],
    below: graph?.height ? [markup`<h2>Routing points and links</h2>${detail(graph)}`] : [],
    aside: scene.projection && projectionChoice(scene),
    data: sceneJson(scene, colours),
  };
}

export async function htmlOf(
  scene: Scene | SweepScene,
  result: Result,
  title: string,
  certificate: string,
): Promise<string> {
  const { drawing, notes, legend, below = [], aside = '', data } = contentsOf(scene, result);
  // Most of its size is three.js, so it is loaded only here.
  const { flat, spatial } = await import('#page-scripts');
  const isFlat = data === undefined;
  const script = isFlat ? flat : spatial;
  const policy = `default-src 'none'; script-src '${script.hash}'; worker-src blob:; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'`;
  const { claims, problem } = statementOf(result);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${STYLESHEET}</style>
</head>
<body>
<h1>${title}</h1>
<main>
<figure>
${drawing}
<figcaption>${DISCLAIMER} ${notes.join(' ')} Drag to ${isFlat ? 'move' : 'turn'} it, and scroll to zoom.</figcaption>
${below}
</figure>
<aside>
<h2>Claims</h2>
<pre id="claims">${claims}</pre>
${result.gaps.map(({ message }) => markup`<p class="note">${message}</p>`)}
<h2>Problem</h2>
<pre id="problem">${problem}</pre>
${aside}
<h2>Legend</h2>
<ul>
${legend.map(legendItem)}</ul>
<h2>Check it yourself</h2>
<button id="verify">Verify the certificate</button> <button id="save">Save the certificate</button>
<p id="verdict" role="status"></p>
<pre id="report"></pre>
</aside>
</main>
${jsonElement('certificate', certificate)}
${!isFlat && jsonElement('scene', data)}
<script>${new Markup(script.code)}</script>
</body>
</html>
`.source;
}
