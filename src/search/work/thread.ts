// A worker thread that answers one question at a time. However it ends, the asker hears of it and the host lives on.
import { availableParallelism } from 'node:os';
import { type ResourceLimits, Worker, parentPort } from 'node:worker_threads';

/** Named so that it is not taken for a file of an application that has bundled this package. */
const WORKER_FILE = './realconn-worker.js';

/** Each has a heap of its own, and compiles the code for itself. */
const MAX_DEFAULT_THREADS = 8;

export const DEFAULT_THREADS = Math.min(availableParallelism(), MAX_DEFAULT_THREADS);

export const workerFile = (): URL => new URL(WORKER_FILE, import.meta.url);

/** The same program as bytecode, if the package was built with this version of V8. */
function quickestFile(): URL {
  const compiled = new URL(`./compiled-${process.versions.v8}.cjs`, import.meta.url);
  return process.getBuiltinModule('node:fs').existsSync(compiled) ? compiled : workerFile();
}

type Message = { ready: true } | { note: unknown } | { answer: unknown };

/** The thread has ended, or never began. */
export class ThreadLost extends Error {
  constructor(
    readonly hadStarted: boolean,
    override readonly cause: Error & { code?: string },
  ) {
    super(`a worker thread ${hadStarted ? 'was lost' : 'could not start'}: ${cause.message}`);
  }
}

export class Thread {
  /** Resolves when the thread listens, or is lost. */
  readonly started: Promise<void>;
  lost?: ThreadLost;
  /** Its `threadId`, which stays when it is lost. */
  id?: number;
  private worker?: Worker;
  private asker?: { onNote(note: never): void; resolve?(answer: never): void; reject?(error: Error): void };

  constructor(resourceLimits?: ResourceLimits) {
    this.started = new Promise((resolve) => {
      let hadStarted = false;
      const lose = (cause: unknown): void => {
        this.lost ??= new ThreadLost(hadStarted, cause instanceof Error ? cause : new Error(String(cause)));
        this.asker?.reject?.(this.lost);
        resolve();
      };
      const hear = (message: Message): void => {
        hadStarted = true;
        resolve();
        if ('note' in message) this.asker?.onNote(message.note as never);
        if ('answer' in message) this.asker?.resolve?.(message.answer as never);
      };
      try {
        this.worker = new Worker(quickestFile(), { execArgv: [], resourceLimits })
          .on('message', hear)
          .on('messageerror', lose)
          .on('error', lose)
          .on('exit', (code) => lose(`it exited with code ${code}`));
        this.id = this.worker.threadId;
        this.worker.unref();
      } catch (error) {
        lose(error);
      }
    });
  }

  /** The thread alone keeps no program alive, so the asker needs a timer. @throws ThreadLost */
  ask<Answer, Note>(question: unknown, onNote: (note: Note) => void): Promise<Answer> {
    return new Promise<Answer>((resolve, reject) => {
      if (this.lost) throw this.lost;
      this.asker = { onNote, resolve, reject };
      this.worker!.postMessage(question);
    }).finally(() => (this.asker = undefined));
  }

  /** Waits for no answer. The notes of all that the thread has been told go to the latest listener. */
  tell<Note>(message: unknown, onNote: (note: Note) => void): void {
    this.asker = { onNote };
    this.worker?.postMessage(message);
  }

  /** Ends it in the middle of any computation. */
  async end(): Promise<void> {
    await this.worker?.terminate();
  }
}

/** The other side, in the worker. What `answer` throws ends the thread. */
export function serve<Question, Note>(
  answer: (question: Question, note: (note: Note) => void) => Promise<unknown>,
): void {
  const send = (message: Message): void => parentPort?.postMessage(message);
  parentPort?.on('message', async (question: Question) =>
    send({ answer: await answer(question, (note) => send({ note })) }),
  );
  send({ ready: true });
}
