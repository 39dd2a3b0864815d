// Valibot makes objects for each value that it looks at, and a certificate has millions of values.
import * as v from 'valibot';

type Test = (x: never) => boolean;

/** The fields of valibot's schemas and actions that are read here. */
interface Part {
  readonly type: string;
  readonly pipe?: Part[];
  readonly item: Part;
  readonly items: Part[];
  readonly options: Part[];
  readonly rest: Part;
  readonly wrapped: Part;
  readonly literal: unknown;
  readonly requirement: number & RegExp & Test;
}

function listOf(first: readonly Test[], rest: Test): Test {
  return (x: never[]) => {
    if (!Array.isArray(x)) return false;
    for (let i = 0; i < first.length; i++) if (!first[i](x[i])) return false;
    for (let i = first.length; i < x.length; i++) if (!rest(x[i])) return false;
    return true;
  };
}

const TESTS: Record<string, (part: Part) => Test> = {
  number: () => (x) => typeof x === 'number' && !Number.isNaN(x),
  string: () => (x) => typeof x === 'string',
  literal: (part) => (x) => x === part.literal,
  finite: () => Number.isFinite,
  integer: () => Number.isInteger,
  min_value: (part) => (x) => x >= part.requirement,
  max_value: (part) => (x) => x <= part.requirement,
  max_length: (part) => (x: unknown[]) => x.length <= part.requirement,
  regex: (part) => (x) => part.requirement.test(x),
  check: (part) => part.requirement,
  array: (part) => listOf([], testOf(part.item)),
  strict_tuple: (part) => listOf(part.items.map(testOf), () => false),
  tuple_with_rest: (part) => listOf(part.items.map(testOf), testOf(part.rest)),
  optional: (part) => either((x) => x === undefined, testOf(part.wrapped)),
  union: (part) => part.options.map(testOf).reduce(either),
};

function either(a: Test, b: Test): Test {
  return (x) => a(x) || b(x);
}

function testOf(part: Part): Test {
  return part.pipe?.map(testOf).reduce((a, b) => (x) => a(x) && b(x)) ?? TESTS[part.type](part);
}

const ACCEPTED = v.any();

/** The same schema, with a plain test for the values that it accepts. `explain` gives the schema that says what is wrong with another. */
export function withShortcut<T>(
  schema: v.GenericSchema<T>,
  explain: (input: unknown) => v.GenericSchema<T> = () => schema,
): v.GenericSchema<T> {
  const test = testOf(schema as unknown as Part);
  return v.lazy((input) => (test(input as never) ? ACCEPTED : explain(input)));
}
