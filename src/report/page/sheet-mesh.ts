import { BufferAttribute, BufferGeometry, DoubleSide, Mesh, MeshPhongMaterial } from 'three';
import { PLACE_UNIT, type PackedScene, type PackedSheet, decoded } from '../picture/packed.js';

const WALL_OPACITY = 0.3;

/** `axes` are the three that are shown. The walls of solids are translucent. */
export function sheetMesh(scene: PackedScene, sheet: PackedSheet, axes: readonly number[]): Mesh {
  const size = scene.axes.length;
  const places = new Int16Array(decoded(sheet.vertices));
  const positions = new Float32Array((3 * places.length) / size).map(
    (_, i) => PLACE_UNIT * places[size * Math.floor(i / 3) + axes[i % 3]],
  );
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setIndex(new BufferAttribute(new Uint32Array(decoded(sheet.triangles)), 1));
  if (sheet.normals)
    geometry.setAttribute('normal', new BufferAttribute(new Int8Array(decoded(sheet.normals)), 3, true));
  else geometry.computeVertexNormals();

  const material = new MeshPhongMaterial({
    color: scene.colours[sheet.component],
    side: DoubleSide,
    forceSinglePass: true,
    shininess: 50,
    specular: '#303030',
    ...(sheet.isWall && { transparent: true, opacity: WALL_OPACITY, depthWrite: false }),
  });
  // Triangles have no orientation, so each normal is turned towards the camera.
  material.onBeforeCompile = (shader) => {
    const chunk = '#include <normal_fragment_begin>';
    shader.fragmentShader = shader.fragmentShader.replace(
      chunk,
      `${chunk}\nif (normal.z < 0.0) normal = -normal;`,
    );
  };
  return new Mesh(geometry, material);
}
