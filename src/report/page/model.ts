// A scene as objects of three.js, in a projection onto three of its axes.
import { Group, Mesh, type Object3D, Points } from 'three';
import type { Vec } from '../../search/approx/vectors.js';
import type { PackedScene } from '../picture/packed.js';
import {
  LAYERS,
  LAYER_STYLES,
  SPECIAL_KINDS,
  SPECIAL_MARKS,
  DISC,
  markOf,
  partOf,
} from '../picture/style.js';
import { sheetMesh } from './sheet-mesh.js';
import { shape, sprites } from './sprites.js';
import { strokes } from './strokes.js';

/** An object that can be hidden has the name of its part. */
export interface Model {
  readonly body: Group;
  /** What lies on the body. */
  readonly overlay: Group;
}

/** In pixels. */
const SIZES = { curve: 4, dot: 8, mark: 15, keptPoint: 18, specialMark: 22 };

const named = (name: string, object: Object3D): Object3D => Object.assign(object, { name });

const projector =
  (axes: readonly number[]) =>
  (at: Vec): Vec =>
    axes.map((axis) => at[axis]);

function bodyParts(scene: PackedScene, axes: readonly number[]): Object3D[] {
  const project = projector(axes);
  const cloudOf = (component: number): Object3D => {
    const own = scene.dots.filter((dot) => dot.component === component);
    return sprites(
      shape(DISC, 0.05),
      SIZES.dot,
      own.map(({ at }) => ({ at: project(at), colour: scene.colours[component] })),
    );
  };
  return [
    ...scene.sheets.map((sheet) => named(partOf(sheet.component), sheetMesh(scene, sheet, axes))),
    ...scene.curves.map(({ component, line }) =>
      named(partOf(component), strokes([line.map(project)], scene.colours[component], SIZES.curve)),
    ),
    ...[...new Set(scene.dots.map((dot) => dot.component))].map((component) =>
      named(partOf(component), cloudOf(component)),
    ),
  ];
}

function overlayParts(scene: PackedScene, axes: readonly number[]): Object3D[] {
  const project = projector(axes);
  const layers = LAYERS.filter((layer) => scene.lines[layer].length > 0).map((layer) => {
    const { colour, width } = LAYER_STYLES[layer];
    return named(
      layer,
      strokes(
        scene.lines[layer].map((line) => line.map(project)),
        colour,
        width,
      ),
    );
  });
  const marks = [...new Set(scene.routingPoints.map(({ index }) => index))].map((index) => {
    const spots = scene.routingPoints
      .filter((point) => point.index === index)
      // On a surface, a mark in its colour would be lost.
      .map(({ at, component }) => ({
        at: project(at),
        colour: scene.dimension === 2 ? 'white' : scene.colours[component],
      }));
    return sprites(shape(markOf(index), 0.35), SIZES.mark, spots);
  });
  const specialMarks = SPECIAL_KINDS.map((kind) => {
    const { path, colour } = SPECIAL_MARKS[kind];
    const spots = scene[kind].map((at) => ({ at: project(at), colour }));
    return sprites(shape(path, 0.25), SIZES.specialMark, spots);
  });
  const kept = scene.keptPoints.map(({ at, component }) => ({
    at: project(at),
    colour: scene.colours[component],
  }));
  return [...layers, ...marks, sprites(shape(DISC, 0.35), SIZES.keptPoint, kept), ...specialMarks];
}

const groupOf = (objects: readonly Object3D[]): Group =>
  objects.reduce((group: Group, object) => group.add(object), new Group());

export const modelOf = (scene: PackedScene, axes: readonly number[]): Model => ({
  body: groupOf(bodyParts(scene, axes)),
  overlay: groupOf(overlayParts(scene, axes)),
});

/** Frees what the objects hold on the graphics card. */
export function disposeOf(root: Object3D): void {
  root.traverse((object) => {
    if (!(object instanceof Mesh || object instanceof Points)) return;
    object.geometry.dispose();
    object.material.map?.dispose();
    object.material.dispose();
  });
}
