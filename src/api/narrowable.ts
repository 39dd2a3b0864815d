interface Certified {
  readonly status: 'certified';
  readonly components: number;
  readonly euler: number;
}

interface Uncertified {
  readonly status: 'partial' | 'rejected';
  readonly components: null;
  readonly euler: null;
}

/** A result whose `components` and `euler` are narrowed by a test of `status`. The certificate of a sweep has `pieces` in their place. */
export type Narrowable<R> = R & (Certified | Uncertified);
