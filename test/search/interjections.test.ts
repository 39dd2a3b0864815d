import { expect, test } from 'vitest';
import { Dependencies } from '../../src/search/algebra/dependencies.js';
import { multiplesOfDegree } from '../../src/search/algebra/monomials.js';
import { Run } from '../../src/search/run.js';
import { NEVER } from '../../src/search/watch.js';
import { localRunner } from '../../src/search/work/runner.js';
import { polynomialOf } from './conditions-helpers.js';

const PRIME = 2_097_143;
const QUADRICS = ['x^2 + y^2 + z^2 + x*y - 1', 'x*z + 2*y^2 + x - 3'].map((text) =>
  polynomialOf(text, 'x, y, z').homogenized(),
);

const dependent = (degree, watch) =>
  new Dependencies([], multiplesOfDegree(QUADRICS, degree), PRIME, watch).dependent;

test('exact algebra within a poll leaves the algebra around it as it is', () => {
  const run = new Run(localRunner(), {});
  let interjections = 0;
  const task = () => {
    interjections++;
    dependent(5, NEVER);
    run.interject(0, task);
  };
  run.interject(0, task);
  expect(dependent(7, run.watch)).toEqual(dependent(7, NEVER));
  expect(interjections).toBeGreaterThan(1);
});
