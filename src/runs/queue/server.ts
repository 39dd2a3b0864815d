// What runs and workers share on a Redis server. Each announces itself by a subscription, which ends when it dies.
import { readFileSync } from 'node:fs';
import type * as Bull from 'bullmq';
import type * as Io from 'ioredis';
import manifest from '../../../package.json' with { type: 'json' };
import { InputError } from '../../input/input-error.js';
import type { Kind } from '../../search/work/jobs.js';
import { workerFile } from '../../search/work/thread.js';
import { type Address, addressOf } from './address.js';

/** A task as it waits in the queue. Its job is stored once, under `Server.jobKey`. */
export interface Ticket {
  readonly run: string;
  readonly number: number;
  readonly kind: Kind;
  readonly job: number;
  readonly task: unknown;
}

/** What a worker appends to the list `Server.repliesKey`. The result is JSON text, and absent if the task threw. */
export interface Reply {
  readonly number: number;
  readonly milliseconds: number;
  readonly result?: string;
}

type Role = 'run' | 'worker';

export const PREFIX = 'realconn';
/** What a run that was killed leaves on the server goes after so long. */
export const KEEP_SECONDS = 3600;
const CONNECT_MS = 5000;
const RETRY_MS = 500;

/** By `require`, so that a bundler of an application does not look for them. */
function loadPackages(): { bull: typeof Bull; io: typeof Io } {
  const load = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  try {
    return { bull: load('bullmq'), io: load('ioredis') };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    throw new InputError('a queue needs two more packages beside realconn: npm install bullmq ioredis');
  }
}

/** Two builds of one version number may still search differently. */
function ownVersion(): string {
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256');
  return `${manifest.version}+${hash.update(readFileSync(workerFile())).digest('hex').slice(0, 8)}`;
}

export class Server {
  readonly address: Address;
  readonly version = ownVersion();
  /** Each version has its own queue, so no worker gets a task of another. */
  readonly queueName = `tasks-${this.version}`;
  readonly bull: typeof Bull;
  /** For commands that do not block. */
  readonly redis: Io.Redis;
  private readonly io: typeof Io;
  private readonly clients: Io.Redis[] = [];

  /** @throws InputError */
  private constructor(url: string) {
    this.address = addressOf(url);
    ({ bull: this.bull, io: this.io } = loadPackages());
    this.redis = this.newClient();
  }

  /** Connects, and announces a run or a worker. @throws InputError if the server cannot be used. */
  static async join(url: string, role: Role, id: string): Promise<Server> {
    const server = new Server(url);
    let timer: NodeJS.Timeout | undefined;
    try {
      await new Promise((resolve, reject) => {
        timer = setTimeout(reject, CONNECT_MS, new Error(`no answer in ${CONNECT_MS / 1000} s`));
        server.redis.once('error', reject);
        server.redis
          .ping()
          .then(() => server.newClient().subscribe(server.channel(role, `${server.version}:${id}`)))
          .then(resolve, reject);
      });
      return server;
    } catch (error) {
      server.close();
      throw new InputError(`cannot use the queue at ${server.address.shown}: ${server.explain(error)}`);
    } finally {
      clearTimeout(timer);
    }
  }

  /** It reconnects by itself, and its commands wait until then. */
  newClient(): Io.Redis {
    const { host, port, db, tls, username, password } = this.address;
    const client = new this.io.Redis({
      ...{ host, port, db, tls, username, password },
      maxRetriesPerRequest: null,
      retryStrategy: () => RETRY_MS,
      disconnectTimeout: 0,
      protocol: 2,
    });
    this.clients.push(client.on('error', () => undefined));
    return client;
  }

  /** A server's errors may quote the command that it was sent. */
  explain(error: unknown): string {
    const { message, code } = error as NodeJS.ErrnoException;
    const [text, { password }] = [message || `${code}`, this.address];
    return password ? text.replaceAll(password, '***') : text;
  }

  get isConnected(): boolean {
    return this.redis.status === 'ready';
  }

  /** Channels belong to no database. */
  private channel(role: Role, rest: string): string {
    return `${PREFIX}:${this.address.db}:${role}:${rest}`;
  }

  /** The ids of those of this version that are there, and the other versions. */
  async present(role: Role): Promise<{ ids: string[]; otherVersions: string[] }> {
    const channels = (await this.redis.pubsub('CHANNELS', this.channel(role, '*'))) as string[];
    const all = channels.map((channel) => channel.split(':').slice(3));
    return {
      ids: all.flatMap(([version, id]) => (version === this.version ? [id] : [])),
      otherVersions: all.flatMap(([version]) => (version === this.version ? [] : [version.slice(0, 40)])),
    };
  }

  async hasRun(run: string): Promise<boolean> {
    const [, count] = await this.redis.pubsub('NUMSUB', this.channel('run', `${this.version}:${run}`));
    return Number(count) > 0;
  }

  jobKey(run: string, job: number): string {
    return `${PREFIX}:job:${run}:${job}`;
  }

  repliesKey(run: string): string {
    return `${PREFIX}:replies:${run}`;
  }

  close(): void {
    for (const client of this.clients) client.disconnect();
  }
}
