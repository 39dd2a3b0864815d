// What a caption must say, because the drawing does not.
import { length } from '../../search/approx/vectors.js';
import { type Axis, type Scene, UNKNOWN, placesByComponent } from '../scene/scene.js';
import { abridged, typeset } from './formula.js';

const MOST_LISTED = 12;
const LONGEST_MEANING = 70;

/** Which part of space a page shows, whose drawing has no ticks. */
export function windowNote({ axes, isBall }: Scene): string {
  const spans = axes.flatMap(({ name, range }) => {
    if (!range) return [];
    const [low, high] = range;
    const digits = 3 + Math.max(0, Math.ceil(Math.log10(Math.abs((low + high) / (high - low)))));
    const [from, to] = range.map((x) => Number(x.toPrecision(Math.min(digits, 17))));
    return `${name} from ${from} to ${to}`;
  });
  return spans.length > 0 ? `Window: ${isBall ? 'the ball in ' : ''}${spans.join(', ')}.` : '';
}

function axisNotes(axes: readonly Axis[]): string[] {
  const isGlued = axes.some(
    ({ isAngle, range }) => isAngle && Math.abs(range![1] - range![0] - 2 * Math.PI) < 1e-9,
  );
  return [
    ...(isGlued ? ['The two ends of the axis of an angle are one.'] : []),
    ...axes.flatMap(({ name, meaning }) =>
      meaning
        ? `The axis ${name} is the factor ${abridged(typeset(meaning), LONGEST_MEANING)} of the problem.`
        : [],
    ),
  ];
}

const isCutByBall = (scene: Scene): boolean =>
  scene.isBall &&
  scene.rim === undefined &&
  [...placesByComponent(scene).values()].some((own) => own.some((at) => length(at) > 0.999));

/** `axes` are those that are drawn, and `seen` the components that are, of so many. */
export function notesOf(
  scene: Scene,
  axes: readonly Axis[],
  seen: readonly number[],
  count: number | null,
): string[] {
  const unseen = (count ?? 0) - seen.filter((component) => component !== UNKNOWN).length;
  const listed =
    count !== null && unseen <= MOST_LISTED ? [...Array(count).keys()].filter((c) => !seen.includes(c)) : [];
  const shape = ['segment', 'disc'][scene.axes.length - 1] ?? 'ball';
  return [
    ...(scene.rim === undefined
      ? []
      : [
          `Projective space is a ${shape}: its rim is where ${scene.rim} = 0, and opposite points of the rim are one.`,
        ]),
    ...(isCutByBall(scene) ? ['Only the part inside a ball is drawn.'] : []),
    ...(scene.projection ? ['This is a projection, in which components may overlap.'] : []),
    ...(scene.dots.length > 0 && scene.dimension > 0 ? ['The dots are samples of the set.'] : []),
    ...(scene.member?.length ? [`The set is drawn for ${typeset(scene.member.join(', '))}.`] : []),
    ...axisNotes(axes),
    ...(unseen > 0
      ? [
          `Not visible: ${listed.length > 0 ? `component${unseen > 1 ? 's' : ''} ${listed.join(', ')}` : `${unseen} components`}.`,
        ]
      : []),
  ];
}
