import { round } from 'interval-arithmetic';
import { afterEach, expect, test } from 'vitest';
import { libraryArithmetic } from '../../src/trusted/arithmetic/library.js';
import { exact, expectContains } from './helpers.js';

afterEach(() => round.enable());

test.each(['disable', 'enable'] as const)(
  'after round.%s() results are enclosed, and the switch is as it was',
  (choice) => {
    const [x, y] = [0.1, 0.7].map((value) => libraryArithmetic.real(value));
    round[choice]();
    for (const name of ['add', 'sub', 'mul'] as const)
      expectContains(x[name](y), exact(0.1)[name](exact(0.7)));
    expectContains(x.reciprocal(), exact(0.1).pow(-1));
    expect(round.next(1) > 1).toBe(choice === 'enable');
  },
);
