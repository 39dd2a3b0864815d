import type { Result } from '../api/result.js';
import { clip, indent } from './layout.js';
import { decimalOf } from './numerals.js';

const PLACES = 24;

/** The answer to a query, then each placed point with its proved distance. */
export function placementLines({ placements, connected, counted }: Result): string[] {
  if (!placements) return [];
  const verdict = connected
    ? 'connected: the points lie in one component'
    : 'not connected: the points lie in different components';
  const lines = placements.map(({ point, distance, component }) => {
    const coordinates = point
      .map((x) => decimalOf(x, PLACES))
      .join(counted?.space === 'projective' ? ' : ' : ', ');
    return `(${clip(coordinates)}) is within ${distance} of component ${component}`;
  });
  return [...(connected === undefined ? [] : [verdict]), ...indent(lines)];
}
