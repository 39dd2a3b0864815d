// Random edits of any part of a certificate.
import fc from 'fast-check';

type Parent = Record<string, unknown>;
export type Site = { parent: Parent; key: string; shape: string };

/** Every place in the value. Places have one shape if their paths differ only in positions in lists. */
export function sitesOf(value: unknown, path = ''): Site[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, child]) => {
    const shape = `${path}.${Array.isArray(value) ? typeof child : key}`;
    return [{ parent: value as Parent, key, shape }, ...sitesOf(child, shape)];
  });
}

export const pick = <T>(list: readonly T[], choice: number): T => list[choice % list.length];
const WORDS = 'open refresh split point sign outside bridge flow minor partial certified projective > <';

function changed(value: unknown, choice: number): unknown {
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'number') {
    const near = [value + 1, value - 1, -value, value * 2, value / 2, value * 1.01, value * 0.99, 0, 1];
    return pick([...near, 8, 200, 1e-300, 1e308, 2 ** 53 - 1, null], choice);
  }
  if (typeof value === 'string' && /\d/.test(value))
    return pick(['0', '1', '-1', '1/3', `-${value}`, `${value}1`, '9'.repeat(400)], choice);
  if (typeof value === 'string') return pick(WORDS.split(' '), choice);
  return pick<unknown>(
    Array.isArray(value) ? [[], value.toReversed(), ['open'], undefined] : [undefined, 0],
    choice,
  );
}

const KINDS = ['change', 'drop', 'duplicate', 'swap', 'retarget'] as const;
const choice = fc.noBias(fc.nat(1 << 24));
export const edit = fc.record({
  kind: fc.constantFrom(...KINDS),
  shape: choice,
  site: choice,
  other: choice,
});
type Edit = typeof edit extends fc.Arbitrary<infer T> ? T : never;

/** Chooses a shape first, so that rare fields are edited as often as common ones. */
export function apply(root: object, { kind, shape, site, other }: Edit, donors: readonly Site[]): void {
  const inList = kind === 'drop' || kind === 'duplicate';
  const sites = sitesOf(root).filter(({ parent }) => !inList || Array.isArray(parent));
  if (sites.length === 0) return;
  const chosen = pick([...new Set(sites.map((s) => s.shape))], shape);
  const alike = sites.filter((s) => s.shape === chosen);
  const { parent, key } = pick(alike, site);
  const value = structuredClone(parent[key]);
  if (inList && Array.isArray(parent))
    parent.splice(Number(key), 1, ...(kind === 'drop' ? [] : [value, value]));
  else if (kind === 'swap' && alike.length > 1) {
    const twin = pick(alike, other);
    [parent[key], twin.parent[twin.key]] = [structuredClone(twin.parent[twin.key]), value];
  } else if (kind === 'retarget') {
    const donor = pick([...alike, ...donors.filter((s) => s.shape === chosen)], other);
    parent[key] = structuredClone(donor.parent[donor.key]);
  } else parent[key] = changed(value, other);
}
