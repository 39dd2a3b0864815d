import { expect } from 'vitest';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { parseCertificate } from '../../src/trusted/certificate/read.js';
import { checkCertificate } from '../../src/trusted/steps/claims.js';
import { count } from '../../src/index.js';
import { sceneOf } from '../../src/report/scene/build.js';
import { type Scene, placesByComponent as placesIn } from '../../src/report/scene/scene.js';

/** scripts/test-slow.sh sets this. */
export const IS_SLOW = process.env.REALCONN_PICTURES === 'all';

/** Ends a script, a title and an attribute, unless it stays text. */
export const MARKUP = `</script></title>"'><img id="intruder"><!-- & `;

export function sceneOfCertificate(text: string, window?: [number, number][]): Scene {
  const certificate = parseCertificate(text);
  return sceneOf(certificate, checkCertificate(certificate, nativeArithmetic), { window });
}

export async function certifiedScene(problem: string): Promise<Scene> {
  const { status, certificate } = await count(problem);
  expect(status).toBe('certified');
  return sceneOfCertificate(certificate);
}

/** A place of an affine picture in the problem's coordinates. */
export const coordinatesOf = ({ axes }: Scene, at: readonly number[]): number[] =>
  axes.map(({ range }, i) => range![0] + ((range![1] - range![0]) * (at[i] + 1)) / 2);

/** For each component, the places at which it is drawn. */
export const placesByComponent = (scene: Scene) => [...placesIn(scene).values()];

/** A partial certificate whose gap has the given message. */
export async function partialSaying(message: string): Promise<string> {
  const certificate = JSON.parse((await count('x^2 + y^2 = 1; center: 0, 0')).certificate);
  certificate.claims.gaps[0].message = message;
  return JSON.stringify(certificate);
}
