// The sheets of a scene in space, shaded into an image with a depth buffer.
import { rgb } from 'd3-color';
import { encode } from 'fast-png';
import { type Vec, inner, plus, unit } from '../../search/approx/vectors.js';
import type { Sheet } from '../scene/scene.js';
import type { Size } from './frame.js';
import { smoothNormals } from './normals.js';
import { base64 } from './packed.js';
import type { Colours } from './style.js';

export interface Camera {
  /** Right, up, and towards the eye. */
  readonly basis: readonly Vec[];
  /** A pixel, and how near it is to the eye. */
  see(at: Vec): Vec;
}

export interface Raster {
  /** A PNG file, as a data URL. */
  readonly url: string;
  /** The nearness and the component of the opaque sheet that shows at a pixel. */
  frontAt(pixel: Vec): { nearness: number; component: number } | undefined;
}

/** The image has so many pixels for one of the picture, and each is the mean of SAMPLES² samples. */
const [DENSITY, SAMPLES] = [2, 2];
const LIGHT = unit([-0.4, 0.6, 0.8]);
const HALFWAY = unit(plus(LIGHT, [0, 0, 1]));
const WALL_OPACITY = 0.3;

/** Triangles have no orientation, so each normal is turned towards the eye. */
function brightness(normal: Vec, { basis }: Camera): number {
  const seen = unit(basis.map((axis) => inner(axis, normal)));
  const facing = seen[2] < 0 ? -1 : 1;
  const [diffuse, gloss] = [LIGHT, HALFWAY].map((way) => Math.max(0, facing * inner(seen, way)));
  return 0.62 + 0.42 * diffuse + 0.16 * gloss ** 40 || 0.8;
}

/** Calls `paint` for each sample in a triangle, whose corners are x, y, nearness and brightness. */
function fill(
  [a, b, c]: readonly Vec[],
  { width, height }: Size,
  paint: (sample: number, nearness: number, light: number) => void,
): void {
  const area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
  const [right, bottom] = [
    Math.min(width - 1, Math.max(a[0], b[0], c[0])),
    Math.min(height - 1, Math.max(a[1], b[1], c[1])),
  ];
  for (let y = Math.max(0, Math.ceil(Math.min(a[1], b[1], c[1]))); y <= bottom; y++) {
    for (let x = Math.max(0, Math.ceil(Math.min(a[0], b[0], c[0]))); x <= right; x++) {
      const u = ((x - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (y - a[1])) / area;
      const v = ((b[0] - a[0]) * (y - a[1]) - (x - a[0]) * (b[1] - a[1])) / area;
      if (u >= 0 && v >= 0 && u + v <= 1)
        paint(
          y * width + x,
          a[2] + u * (b[2] - a[2]) + v * (c[2] - a[2]),
          a[3] + u * (b[3] - a[3]) + v * (c[3] - a[3]),
        );
    }
  }
}

function cornersOf(sheet: Sheet, camera: Camera): Vec[][] {
  const normals = sheet.normals ?? smoothNormals(sheet);
  const corners = sheet.vertices.map((at, i) => {
    const [x, y, nearness] = camera.see(at);
    return [DENSITY * SAMPLES * x, DENSITY * SAMPLES * y, nearness, brightness(normals[i], camera)];
  });
  return sheet.triangles.map((triangle) => triangle.map((vertex) => corners[vertex]));
}

/** The colours of the samples are multiplied by their opacity, which is the fourth number of each. */
function pngOf(samples: Uint8ClampedArray, fine: Size): Uint8Array {
  const [width, height] = [fine.width / SAMPLES, fine.height / SAMPLES];
  const total = (pixel: number, channel: number): number => {
    const first = SAMPLES * (Math.floor(pixel / width) * fine.width + (pixel % width));
    let sum = 0;
    for (let dy = 0; dy < SAMPLES; dy++)
      for (let dx = 0; dx < SAMPLES; dx++) sum += samples[4 * (first + dy * fine.width + dx) + channel];
    return sum;
  };
  const data = new Uint8Array(4 * width * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const opacity = total(pixel, 3);
    data[4 * pixel + 3] = opacity / SAMPLES ** 2;
    for (let k = 0; k < 3 && opacity > 0; k++)
      data[4 * pixel + k] = Math.min(255, (255 * total(pixel, k)) / opacity);
  }
  return encode({ width, height, data });
}

export function rasterOf(sheets: readonly Sheet[], colours: Colours, camera: Camera, size: Size): Raster {
  const scale = DENSITY * SAMPLES;
  const fine = { width: scale * size.width, height: scale * size.height };
  const samples = new Uint8ClampedArray(4 * fine.width * fine.height);
  const front = new Float32Array(fine.width * fine.height).fill(-Infinity);
  const owners = new Int32Array(front.length);
  const faces = sheets.flatMap((sheet) => {
    const { r, g, b } = rgb(colours[sheet.component]);
    const colour = [r, g, b];
    return cornersOf(sheet, camera).map((corners) => ({ sheet, colour, corners }));
  });
  const opaque = faces.filter(({ sheet }) => !sheet.isWall);
  const walls = faces.filter(({ sheet }) => sheet.isWall).sort((a, b) => a.corners[0][2] - b.corners[0][2]);
  for (const { sheet, colour, corners } of [...opaque, ...walls]) {
    const opacity = sheet.isWall ? WALL_OPACITY : 1;
    fill(corners, fine, (sample, nearness, light) => {
      if (nearness <= front[sample]) return;
      if (!sheet.isWall) [front[sample], owners[sample]] = [nearness, sheet.component];
      for (let k = 0; k < 4; k++) {
        const lit =
          k === 3 ? 255 : Math.min(255, light > 1 ? colour[k] + (light - 1) * 255 : light * colour[k]);
        samples[4 * sample + k] += opacity * (lit - samples[4 * sample + k]);
      }
    });
  }
  return {
    url: `data:image/png;base64,${base64(pngOf(samples, fine))}`,
    frontAt([x, y]) {
      const sample = Math.round(scale * y) * fine.width + Math.round(scale * x);
      return front[sample] > -Infinity ? { nearness: front[sample], component: owners[sample] } : undefined;
    },
  };
}
