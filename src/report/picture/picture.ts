// From scenes to files. In Node this and all that it imports is a bundle of its own, which only `plot` loads.
export { htmlOf } from './html.js';
export { svgOf } from './svg.js';
