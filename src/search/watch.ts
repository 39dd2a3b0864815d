/** Thrown by `Watch.poll` when the run has to end. */
export class Stopped extends Error {
  constructor(readonly reason: 'timeout' | 'interrupted') {
    super(reason);
  }
}

/** Results of one job, by task. All three are kept as JSON text, and never change afterwards. */
export interface Page {
  /** Undefined unless an earlier run has written it. */
  read(task: unknown): unknown;
  write(task: unknown, result: unknown): void;
}

/** Only the search uses it. What it holds reaches a verdict through the checker, like any other proposal. */
export type Journal = (kind: string, job: object) => Page;

/** Long loops call `poll` at least every 100 ms or so. It never changes a result; it only ends the run. */
export interface Watch {
  /** Other work may run within it, unless the caller has something `inKernel` that such work would overwrite. */
  poll(inKernel?: boolean): void;
  /** Of a run that saves its state. */
  readonly journal?: Journal;
}

export const NEVER: Watch = { poll: () => undefined };

/** For long work outside the runner, so that a resumed run skips it. The answer is JSON, and depends on the question alone. */
export function recalled<T>({ journal }: Watch, kind: string, question: () => object, answer: () => T): T {
  const page = journal?.(kind, question());
  const earlier = page?.read(null);
  if (earlier !== undefined) return earlier as T;
  const result = answer();
  page?.write(null, result);
  return result;
}
