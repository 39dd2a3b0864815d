import { expect, test } from 'vitest';
import { encodeProblem } from '../../src/trusted/certificate/codec.js';
import type { Link } from '../../src/trusted/certificate/types.js';
import { checkLink } from '../../src/trusted/check/link.js';
import { parseProblem } from '../../src/input/parse.js';
import { departuresOf, landingsOf, traceLink } from '../../src/search/links/departures.js';
import { approxRoutingPoint, certifyPoint } from '../../src/search/points/certify.js';
import { NEVER } from '../../src/search/watch.js';
import { contextOf } from '../../src/search/work/jobs.js';

/** The checked links of the saddle in a ring of radius about `radius`. Its maximum is point 0, on the other side. */
function linksAround(text: string, radius: number): Link[] {
  const problem = encodeProblem(parseProblem(text).problem);
  const context = contextOf({ problem, center: ['3/10', '2/5'], factorizations: [], removeSingular: false });
  const found = [radius, -radius].map((r) => {
    const { surface, slope } = approxRoutingPoint(context, [1, 0.6 * r, 0.8 * r])!;
    return certifyPoint(context, surface, slope)!;
  });
  const points = found.map(({ point }) => point);
  const landings = landingsOf(
    context,
    found.map(({ json }) => json),
  );
  const links = departuresOf(points, false).map((leaving) =>
    traceLink(context, landings, leaving, NEVER, true)!,
  );
  for (const link of links) checkLink(context, points, link);
  return links;
}

const flowShare = ({ moves }: Link): number =>
  moves.filter(({ kind }) => kind === 'flow').length / moves.length;

test('a wide ring is crossed by flow steps', () => {
  const links = linksAround('1 < x^2 + y^2 < 2', Math.sqrt(1.5));
  expect(links.map(({ to }) => to)).toEqual([0, 0]);
  for (const link of links) expect(flowShare(link)).toBeGreaterThan(0.7);
});

test('a ring too narrow for the flow is crossed by bridges', () => {
  const links = linksAround('1 < x^2 + y^2 < 1.002', Math.sqrt(1.001));
  expect(links.map(({ to }) => to)).toEqual([0, 0]);
  for (const link of links) expect(flowShare(link)).toBeLessThan(0.1);
});

test('a circle is followed past a close neighbour', () => {
  const links = linksAround('(x^2 + y^2 - 1)*(x^2 + y^2 - 1.002) = 0', 1);
  expect(links.map(({ to }) => to)).toEqual([0, 0]);
  for (const { moves } of links) expect(moves.length).toBeLessThan(200);
});
