// A scene as JSON for the page, with its meshes as bytes.
import type { Scene, Sheet } from '../scene/scene.js';
import type { Colours } from './style.js';

/** Each string is a typed array in base 64. */
export interface PackedSheet {
  readonly component: number;
  readonly isWall?: boolean;
  /** 16-bit integers, in units of `PLACE_UNIT`. */
  readonly vertices: string;
  /** 8-bit integers. */
  readonly normals?: string;
  /** 32-bit positions in `vertices`. */
  readonly triangles: string;
}

export type PackedScene = Omit<Scene, 'sheets'> & {
  readonly sheets: readonly PackedSheet[];
  readonly colours: Colours;
};

export const PLACE_UNIT = 1 / 20_000;
const CHUNK = 8192;

export function base64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  let text = '';
  for (let i = 0; i < bytes.length; i += CHUNK) text += String.fromCharCode(...bytes.subarray(i, i + CHUNK));
  return btoa(text);
}

export const decoded = (text: string): ArrayBuffer =>
  Uint8Array.from(atob(text), (c) => c.charCodeAt(0)).buffer;

const packedSheet = ({ component, isWall, vertices, normals, triangles }: Sheet): PackedSheet => ({
  component,
  isWall,
  vertices: base64(Int16Array.from(vertices.flat(), (x) => Math.round(x / PLACE_UNIT))),
  normals: normals && base64(Int8Array.from(normals.flat(), (x) => Math.round(127 * x))),
  triangles: base64(Uint32Array.from(triangles.flat())),
});

export function sceneJson(scene: Scene, colours: Colours): string {
  const packed: PackedScene = {
    ...scene,
    colours,
    graph: undefined,
    closeUps: [],
    sheets: scene.sheets.map(packedSheet),
  };
  return JSON.stringify(packed, (_, x: unknown) => (typeof x === 'number' ? Number(x.toFixed(5)) : x));
}
