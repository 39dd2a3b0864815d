// A journal in a file: a heading, then one line for each result. After the first seconds each is written at once, and so survives SIGKILL.
import * as fs from 'node:fs';
import manifest from '../../../package.json' with { type: 'json' };
import { InputError } from '../../input/input-error.js';
import type { Journal } from '../../search/watch.js';
import { remembered } from '../../trusted/check/frame.js';

const MARK = 'realconn-state';
const HASH_LENGTH = 28;
const CHUNK = 1 << 22;
const NEWLINE = 10;
/** Less work than this neither replaces the state of another problem, nor is kept after an error. */
const WORTHWHILE_MS = 10_000;

/** So long the writing is put off, for a shorter run would only delete the file. */
const DELAY_MS = 3000;

/** What a search depends on. */
export interface Subject {
  readonly problem: object;
  readonly seed: number;
  readonly proof?: string;
}

/** Loaded on demand, since most operations save no state. */
const hash = (data: string | Uint8Array): string =>
  process.getBuiltinModule('node:crypto').createHash('sha1').update(data).digest('base64');

const hashOfJob = remembered((job: object) => hash(JSON.stringify(job)));

function read(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, position));
}

/** Where each line lies, by its first word. The results stay on disk until they are asked for. */
function indexOf(descriptor: number): Map<string, { start: number; end: number }> {
  const lines = new Map<string, { start: number; end: number }>();
  let [start, offset] = [0, 0];
  for (let chunk; (chunk = read(descriptor, offset, CHUNK)).length > 0; offset += chunk.length) {
    for (let i = chunk.indexOf(NEWLINE); i >= 0; i = chunk.indexOf(NEWLINE, i + 1)) {
      lines.set(read(descriptor, start, HASH_LENGTH).toString(), { start, end: offset + i });
      start = offset + i + 1;
    }
  }
  return lines;
}

export class StateFile {
  private knownHeading?: string;
  private descriptor?: number;
  private earlier?: ReturnType<typeof indexOf>;
  private readonly writeAt = performance.now() + DELAY_MS;
  private readonly delayed: (() => void)[] = [];
  private replaceAt = Infinity;
  private worthwhileAt = performance.now() + WORTHWHILE_MS;

  /** @throws InputError if it is to be resumed, but is the state of another search. */
  constructor(
    private readonly path: string,
    private readonly subject: Subject,
    resume: boolean,
    private readonly warn: (warning: string) => void,
  ) {
    const found = this.attempt(() => this.readHeading());
    if (found !== '') this.open(found, resume);
    else {
      if (resume) warn(`there is no saved state in ${path}, so the run starts from the beginning`);
      // By then another run may have taken the name.
      this.later(() =>
        this.open(
          this.attempt(() => this.readHeading()),
          false,
        ),
      );
    }
  }

  private open(found: string | undefined, resume: boolean): void {
    const { path, warn } = this;
    if (found === undefined) {
      if (resume) throw new InputError(`cannot resume: ${path} cannot be read`);
    } else if (found === '') this.begin();
    else if (found === this.heading) this.reopen(resume);
    else {
      const words = this.heading.trimEnd().split(' ');
      const differing = found
        .trimEnd()
        .split(' ')
        .concat('')
        .findIndex((word, i) => word !== words[i]);
      const other = ['problem', 'seed', 'way of proof'][differing - 1] ?? 'version of realconn';
      const what = differing === 0 ? 'is not a saved state' : `is the saved state of another ${other}`;
      if (resume) throw new InputError(`cannot resume: ${path} ${what}`);
      if (differing === 0) warn(`this run saves no state: ${path} exists and ${what}`);
      else this.replaceAt = this.worthwhileAt;
    }
  }

  private get heading(): string {
    const { problem, seed, proof = 'any' } = this.subject;
    return (this.knownHeading ??= `${MARK} ${hash(JSON.stringify(problem))} ${seed} ${proof} ${manifest.version}\n`);
  }

  private later(write: () => void): void {
    this.delayed.push(write);
    if (performance.now() > this.writeAt) this.catchUp();
  }

  private catchUp(): void {
    for (const write of this.delayed.splice(0)) write();
  }

  /** A failure of the disk ends the saving, and not the run. */
  private attempt<T>(operation: () => T): T | undefined {
    try {
      return operation();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).errno === undefined) throw error;
      this.warn(`the state cannot be saved in ${this.path}: ${(error as Error).message}`);
      if (this.descriptor !== undefined) fs.closeSync(this.descriptor);
      return (this.descriptor = undefined);
    }
  }

  private readHeading(): string {
    const stats = fs.statSync(this.path, { throwIfNoEntry: false });
    if (!stats?.isFile()) return stats ? 'no regular file' : '';
    const descriptor = fs.openSync(this.path, 'r');
    const text = read(descriptor, 0, 200).toString();
    fs.closeSync(descriptor);
    return text.slice(0, text.indexOf('\n') + 1) || text;
  }

  private begin(): void {
    this.attempt(() => {
      fs.writeFileSync(this.path, this.heading);
      this.descriptor = fs.openSync(this.path, 'a+');
    });
  }

  /** A run that does not resume adds to the earlier work, so that forgetting to resume loses nothing. */
  private reopen(resume: boolean): void {
    this.worthwhileAt = 0;
    if (!resume) this.warn(`${this.path} held earlier work on this problem, which resuming would have used`);
    this.attempt(() => {
      this.descriptor = fs.openSync(this.path, 'a+');
      if (resume) this.earlier = indexOf(this.descriptor);
    });
    // The last line may have been cut off.
    this.append('\n');
  }

  private append(text: string): void {
    if (performance.now() > this.replaceAt) {
      this.replaceAt = Infinity;
      this.warn(`${this.path} held the saved state of another search, and was replaced`);
      this.begin();
    }
    const { descriptor } = this;
    if (descriptor !== undefined) this.attempt(() => fs.writeFileSync(descriptor, text));
  }

  /** A line is the hash of the question, that of the result, and the result. A damaged one is not used. */
  private recall(key: string): unknown {
    const { descriptor } = this;
    const line = this.earlier!.get(key);
    if (!line || descriptor === undefined) return undefined;
    const bytes = this.attempt(() => read(descriptor, line.start, line.end - line.start));
    const result = bytes?.subarray(2 * HASH_LENGTH + 2);
    if (!result || !bytes!.toString('latin1', 0, 2 * HASH_LENGTH + 1).endsWith(hash(result)))
      return undefined;
    return JSON.parse(result.toString());
  }

  readonly journal: Journal = (kind, job) => {
    const keyOf = (task: unknown): string => hash(`${kind} ${hashOfJob(job)} ${JSON.stringify(task)}`);
    return {
      read: (task) => this.earlier && this.recall(keyOf(task)),
      write: (task, result) =>
        this.later(() => {
          const text = JSON.stringify(result);
          this.append(`${keyOf(task)} ${hash(text)} ${text}\n`);
        }),
    };
  };

  get isWorthwhile(): boolean {
    return performance.now() > this.worthwhileAt;
  }

  close(keep: boolean): void {
    if (keep) this.catchUp();
    if (this.descriptor === undefined) return;
    fs.closeSync(this.descriptor);
    this.descriptor = undefined;
    // Another run may have taken the file over.
    if (!keep) this.attempt(() => this.readHeading() === this.heading && fs.unlinkSync(this.path));
  }
}
