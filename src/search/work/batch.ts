// Tasks that threads claim one by one through shared memory, so that none waits for another to hand out work.
import { remembered } from '../../trusted/check/frame.js';
import type { Kind } from './jobs.js';

/** A job as shared bytes: sending it copies nothing, and a worker decodes each one once. */
export interface Parcel {
  readonly id: number;
  readonly bytes: Uint8Array;
}

export interface Batch {
  readonly kind: Kind | 'check';
  readonly job: Parcel;
  readonly tasks: readonly unknown[];
  /** The number of the first task, among all that its sender has sent. */
  readonly first: number;
  /** For each task: FREE, CALLED_OFF, or the id of the thread that has claimed it. */
  readonly board: Int32Array;
}

/** A worker's note of a task that it has done, or failed at. JSON is quicker than a structured clone. */
export interface Done {
  readonly number: number;
  readonly result?: string;
}

const [FREE, CALLED_OFF] = [0, -1];

export const newBoard = (tasks: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * tasks));

export const holderOf = (board: Int32Array, task: number): number => Atomics.load(board, task);

export const isCalledOff = (board: Int32Array, task: number): boolean => holderOf(board, task) === CALLED_OFF;

export function callOff(board: Int32Array, task: number): void {
  Atomics.store(board, task, CALLED_OFF);
}

/** Whether the task was free. Without a thread's id, no worker gets it. */
export const claim = (board: Int32Array, task: number, thread = CALLED_OFF): boolean =>
  Atomics.compareExchange(board, task, FREE, thread) === FREE;

let parcels = 0;

export function parcelOf(json: Uint8Array): Parcel {
  const bytes = new Uint8Array(new SharedArrayBuffer(json.length));
  bytes.set(json);
  return { id: parcels++, bytes };
}

export const pack = remembered((job: object) => parcelOf(Buffer.from(JSON.stringify(job))));

const unpacked = new Map<Batch['kind'], { id: number; job: unknown }>();

/** The same object as last time for the same parcel, so that what was prepared for it is kept. */
export function unpack(kind: Batch['kind'], { id, bytes }: Parcel): unknown {
  if (unpacked.get(kind)?.id !== id)
    unpacked.set(kind, { id, job: JSON.parse(Buffer.from(bytes).toString()) });
  return unpacked.get(kind)!.job;
}
