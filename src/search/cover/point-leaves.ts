import { magnitude } from '../../trusted/arithmetic/arithmetic.js';
import type { CoverNode } from '../../trusted/certificate/types.js';
import type { Context } from '../../trusted/check/chart.js';
import { coordinatesIn } from '../../trusted/check/frame.js';
import { type Vec, length, plus, scaled } from '../approx/vectors.js';
import { type FoundPoint, approxRoutingPoint, certifyPoint, isChartOf } from '../points/certify.js';
import { type Place, centerOf, radiiOf } from './place.js';

/** A point leaf keeps to this part of the chart, so that another unit's chart of the same point holds it too. */
const MARGIN = 0.2;

/** Beside a chart with such axes, the rounding errors in a cell's shape are nothing. */
const WIDE = 1e-8;

/** Newton's method is given up after a step of so many times the size of the cell. */
const NEWTON_REACH = 4;

/** The routing points that one unit of the cover has met. */
export class PointLeaves {
  readonly found: FoundPoint[] = [];
  /** The size of the last cell near which no point was found. */
  private soughtAt = Infinity;

  constructor(private readonly context: Context) {}

  /**
   * The leaf for a cell that lies well inside the chart of a routing point. If the cell `mayHoldOne` and none is
   * known near it, one is sought.
   */
  leafFor(place: Place, mayHoldOne: boolean): CoverNode | undefined {
    const { context, found } = this;
    if (found.length === 0 && !mayHoldOne) return undefined;
    const center = centerOf(place);
    const size = radiiOf(place).reduce((sum, radius) => sum + radius);
    const fixed = place.rows.findIndex((row) => row.every((x, j) => (j === 0) === (x !== 0)));
    const distanceTo = (y: Vec): number => length(plus(scaled(y, center[fixed] / y[fixed]), center, -1));
    const isKnown = (y: Vec): boolean => found.some((known) => isChartOf(known, y));

    const isSought = mayHoldOne && !found.some(({ json }) => distanceTo(json.origin) <= 2 * size);
    if (isSought && !(size > this.soughtAt / 4 && size <= this.soughtAt)) {
      // A step is taken in the representative, which an affine setting makes long near infinity.
      const stretch = context.setting.affine ? (length(center) / center[0]) ** 2 : 1;
      const reach = NEWTON_REACH * Math.max(size, 1e-6) * stretch;
      const approx = approxRoutingPoint(context, center, reach);
      const isNew =
        approx && distanceTo(approx.surface.y) <= Math.max(2 * size, 1e-6) && !isKnown(approx.surface.y);
      const certified = isNew && certifyPoint(context, approx.surface, approx.slope);
      if (certified) found.push(certified);
      this.soughtAt = certified ? Infinity : size;
    }
    const holder = found.findIndex(({ json, point }) => {
      // A bound on the chart's radius in the coordinates of this root, to spare the exact test.
      const reach =
        (2 * MARGIN * json.axes.reduce((sum, axis) => sum + length(axis), 0) * length(center)) /
        Math.abs(json.origin[fixed]);
      if (!(Math.max(size / center.length, distanceTo(json.origin)) <= reach)) return false;
      const { real } = context.arithmetic;
      const isWide = json.axes.every((axis) => length(axis) > WIDE * length(json.origin));
      const matrix = isWide ? place.rows.map((row) => row.map((x) => real(x))) : place.cell.matrix();
      const box = center.slice(1).map(() => real(-1, 1));
      return coordinatesIn(point.chart.frame, { matrix, box }).every((x) => magnitude(x) <= MARGIN);
    });
    return holder >= 0 ? ['point', holder] : undefined;
  }
}
