import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import {
  between,
  double,
  integer,
  list,
  literal,
  optional,
  tuple,
} from '../../src/trusted/certificate/shapes.js';
import { withShortcut } from '../../src/trusted/certificate/shortcut.js';

const SCHEMAS = {
  number: v.number(),
  string: v.string(),
  double,
  integer,
  between: between(0, 2),
  list: list(double, 2),
  tuple: tuple([literal('a'), between(0, 2), optional(integer)]),
  rest: v.tupleWithRest([integer], between(0, 2)),
  union: v.union([literal('a'), between(0, 2), tuple([])]),
  check: v.pipe(
    list(double),
    v.check((xs) => xs[0] === 1),
  ),
};

const scalar = fc.constantFrom('a', '1', '01', 0, 1, 2, 3, -1, 0.5, NaN, Infinity, null, undefined, {
  length: 0,
});
const near = fc
  .tuple(fc.constantFrom('a', '1', 1), fc.array(scalar, { maxLength: 3 }))
  .map(([x, xs]) => [x, ...xs]);

test.each(Object.entries(SCHEMAS))('the shortcut accepts just what valibot does: %s', (_, schema) => {
  const shortcutAlone = withShortcut(schema, () => v.never());
  const verdicts = new Set();
  const property = fc.property(fc.oneof(scalar, fc.array(scalar, { maxLength: 2 }), near), (value) => {
    verdicts.add(v.is(schema, value));
    expect(v.is(shortcutAlone, value)).toBe(v.is(schema, value));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(verdicts.size).toBe(2);
});
