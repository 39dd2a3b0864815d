// The places of a gap, in the user's variables.
import type { Tree } from '../trusted/steps/tree.js';
import { memberIn } from '../search/queries/trunk.js';
import { userCoordinates, userPoint } from '../search/queries/user-variables.js';
import type { Gap } from './result.js';

/** A list of numbers in brackets, with * for one that is not known. */
const PLACE = /\((?:[-+.\de*]+, )+[-+.\de*]+\)/g;

export function inUserVariables(tree: Tree, gap: Gap): Gap {
  const { problem } = memberIn(tree);
  if (!problem.helpers) return gap;
  const size = problem.variables.length;
  const message = gap.message.replace(PLACE, (place) => {
    const x = place.slice(1, -1).split(', ').map(Number);
    if (x.length !== size) return place;
    const shown = userPoint(problem, x).map((value) =>
      Number.isNaN(value) ? '*' : Number(value.toPrecision(7)),
    );
    return `(${shown.join(', ')})`;
  });
  const near = gap.near
    .filter((y) => y.length === size + 1)
    .map(([unit, ...y]) => {
      const sense = unit < 0 ? -1 : 1;
      const own = userCoordinates(problem).map((at) =>
        typeof at === 'number' ? y[at] : unit * Math.atan2(sense * y[at.sin], sense * y[at.cos]),
      );
      return [unit, ...own];
    });
  return { ...gap, message, near };
}
