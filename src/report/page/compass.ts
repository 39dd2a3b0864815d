// The directions of the axes, in a corner of the drawing.
import { Group, type OrthographicCamera } from 'three';
import { scaled, standardBasis } from '../../search/approx/vectors.js';
import { lettering, sprites } from './sprites.js';
import { strokes } from './strokes.js';

const COLOUR = '#5b6472';
const ARM = 0.11;
const NAME_PIXELS = 34;

export const compassOf = (names: readonly string[]): Group =>
  new Group().add(
    ...standardBasis(3).flatMap((direction, i) => [
      strokes([[[0, 0, 0], scaled(direction, ARM)]], COLOUR, 1),
      sprites(lettering(names[i]), NAME_PIXELS, [{ at: scaled(direction, 1.45 * ARM), colour: COLOUR }]),
    ]),
  );

export function keepInCorner(compass: Group, camera: OrthographicCamera): void {
  camera.updateMatrixWorld();
  compass.position.set(-0.81, -0.81, -0.9).unproject(camera);
  compass.scale.setScalar(camera.right / camera.zoom);
}
