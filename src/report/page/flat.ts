// The script of a page whose drawing is an SVG.
import { connectButtons } from './buttons.js';
import { element, watchParts } from './elements.js';

const ZOOM_PER_PIXEL = 1.002;

const drawing = element<SVGSVGElement>('drawing');
const box = drawing.viewBox.baseVal;
const side = box.width;

function zoom(event: WheelEvent): void {
  event.preventDefault();
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
    drawing.getScreenCTM()!.inverse(),
  );
  const factor = Math.min(ZOOM_PER_PIXEL ** event.deltaY, side / box.width);
  const width = factor * box.width;
  const height = factor * box.height;
  Object.assign(box, { x: x + factor * (box.x - x), y: y + factor * (box.y - y), width, height });
  // Lines and marks keep their size on the screen.
  drawing.style.setProperty('--zoom', `${width / side}`);
}

function drag({ buttons, movementX, movementY }: PointerEvent): void {
  if (buttons === 0) return;
  const scale = box.width / drawing.clientWidth;
  Object.assign(box, { x: box.x - scale * movementX, y: box.y - scale * movementY });
}

connectButtons();
watchParts((part, isShown) =>
  document
    .querySelectorAll(`.${part}`)
    .forEach((path) => path.setAttribute('display', isShown ? 'inline' : 'none')),
);
drawing.addEventListener('wheel', zoom, { passive: false });
drawing.addEventListener('pointermove', drag);
