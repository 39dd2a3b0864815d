// The camera, the lights and the controls of a drawing in space.
import { AmbientLight, DirectionalLight, Group, OrthographicCamera, Scene, WebGLRenderer } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { PackedScene } from '../picture/packed.js';
import { EYE } from '../picture/style.js';
import { compassOf, keepInCorner } from './compass.js';
import { watchParts } from './elements.js';
import { type Model, disposeOf, modelOf } from './model.js';

const HALF_WIDTH = 1.04;
/** Lines and marks are moved towards the camera by this much, so that their own surface does not bury them. */
const LIFT = 0.035;

function litCamera(radius: number): OrthographicCamera {
  const half = HALF_WIDTH * radius;
  const camera = new OrthographicCamera(-half, half, half, -half, 1, 9);
  camera.up.set(0, 0, 1);
  camera.position.set(...EYE);
  const light = new DirectionalLight('white', 2.1);
  light.position.set(-2, 3, 0);
  return camera.add(light, new AmbientLight('white', 1.1));
}

export function showScene(
  scene: PackedScene,
  canvas: HTMLCanvasElement,
  context: WebGL2RenderingContext,
): void {
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.setClearColor('white');
  const camera = litCamera(scene.isBall ? 1 : Math.sqrt(3));
  const stage = new Group();
  const world = new Scene().add(camera, stage);
  const selects = Array.from(document.querySelectorAll('select'));
  const hidden = new Set<string>();
  let model: Model;
  let compass: Group;
  let isDue = false;

  const render = (): void => {
    isDue = false;
    renderer.setDrawingBufferSize(canvas.clientWidth, canvas.clientWidth, devicePixelRatio);
    model.overlay.position.copy(camera.position).setLength(LIFT);
    stage.traverse((object) => (object.visible = !hidden.has(object.name)));
    keepInCorner(compass, camera);
    renderer.render(world, camera);
  };
  const redraw = (): void => {
    if (!isDue) requestAnimationFrame(render);
    isDue = true;
  };
  const rebuild = (): void => {
    disposeOf(stage);
    const axes = selects.length > 0 ? selects.map((select) => select.selectedIndex) : [0, 1, 2];
    model = modelOf(scene, axes);
    compass = compassOf(axes.map((axis) => scene.axes[axis].name));
    stage.clear().add(model.body, model.overlay, compass);
    redraw();
  };

  rebuild();
  for (const select of selects) select.addEventListener('change', rebuild);
  watchParts((part, isShown) => {
    if (isShown) hidden.delete(part);
    else hidden.add(part);
    redraw();
  });
  new OrbitControls(camera, canvas).addEventListener('change', redraw);
  addEventListener('resize', redraw);
}
