// The look that the files and the page share.
import type { Layer } from '../scene/scene.js';

export const INK = '#1b1f27';
export const FAINT = '#5b6472';
export const RULE = '#c9ced6';

/** The colour of each component, as #rrggbb. */
export type Colours = Readonly<Record<number, string>>;

/** Names the shapes of a component, as a `Layer` names its lines, so that a page can hide them. */
export const partOf = (component: number): string => `component-${component}`;

/** SVG paths around the origin, of radius about 1. A disc is for points of the set and points that it lacks. */
export const DISC = 'M1 0A1 1 0 1 1-1 0A1 1 0 1 1 1 0Z';
const INDEX_MARKS = [
  'M1.2 .8H-1.2L0-1.3Z',
  'M1.25 0L0 1.25-1.25 0 0-1.25Z',
  'M1.2-.8H-1.2L0 1.3Z',
  'M.9 .9H-.9V-.9H.9Z',
];
export const LAST_MARKED_INDEX = INDEX_MARKS.length - 1;
export const markOf = (index: number): string => INDEX_MARKS[Math.min(index, LAST_MARKED_INDEX)];

export const SPECIAL_MARKS = {
  removedPoints: { label: 'removed point', colour: '#ffffff', path: DISC },
  queryPoints: {
    label: 'query point',
    colour: '#ffffff',
    path: 'M0-1.5L.4-.5 1.45-.45 .65 .25 .9 1.25 0 .7-.9 1.25-.65 .25-1.45-.45-.4-.5Z',
  },
  gaps: {
    label: 'search stuck here',
    colour: '#d11a2a',
    path: 'M0-.5L.8-1.3 1.3-.8 .5 0 1.3 .8 .8 1.3 0 .5-.8 1.3-1.3 .8-.5 0-1.3-.8-.8-1.3Z',
  },
} as const;
export const SPECIAL_KINDS = ['removedPoints', 'queryPoints', 'gaps'] as const;

/** Widths are in pixels. */
export const LAYER_STYLES: Readonly<Record<Layer, { label: string; colour: string; width: number }>> = {
  openBoxes: { label: 'open boxes', colour: '#d11a2a', width: 0.7 },
  trajectories: { label: 'link', colour: INK, width: 0.9 },
  queries: { label: 'query path', colour: '#000000', width: 3 },
};
export const LAYERS = Object.keys(LAYER_STYLES) as Layer[];

/** Where a drawing in space is seen from, with the third axis upright. */
export const EYE = [4, -1.9, 1.5] as const;

export const DISCLAIMER = 'The drawing is an illustration in floating point, not part of the proof.';
