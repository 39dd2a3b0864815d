import { type ChildProcess, fork } from 'node:child_process';
import { buildSync } from 'esbuild';
import type { Commands, Message } from './worker.js';

type Input<C extends keyof Commands> = Parameters<Commands[C]>[0];
type Output<C extends keyof Commands> = Awaited<ReturnType<Commands[C]>>;

/** Asks a worker process, and replaces it when it hangs or dies. */
export class Client {
  private child?: ChildProcess;

  constructor(
    private readonly outfile: string,
    private readonly setup: Input<'start'>,
  ) {
    const entryPoints = ['scripts/mutate/worker.ts'];
    buildSync({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
  }

  /** @throws if the worker ends without an answer. */
  async ask<C extends keyof Commands>(command: C, input: Input<C>): Promise<Output<C>> {
    if (!this.child) {
      const execArgv = ['--max-old-space-size=2048', '--single-threaded-gc'];
      this.child = fork(this.outfile, { serialization: 'advanced', execArgv });
      await this.ask('start', this.setup);
    }
    const child = this.child;
    let last: Message = {};
    let timer: NodeJS.Timeout | undefined;
    const isAlive = await new Promise<boolean>((resolve) => {
      child.on('exit', () => resolve(false));
      child.on('message', (message: Message) => {
        clearTimeout(timer);
        last = message;
        if (message.seconds === undefined) resolve(true);
        else timer = setTimeout(() => child.kill('SIGKILL'), 1000 * message.seconds);
      });
      child.send([command, input]);
    });
    clearTimeout(timer);
    child.removeAllListeners('message').removeAllListeners('exit');
    if (!isAlive) this.close();
    if (!isAlive && !last.output) throw new Error(`the worker has ended in '${command}', without a mutant`);
    return last.output as Output<C>;
  }

  close(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }
}
