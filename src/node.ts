// The entry point for Node: the public API, with worker threads.
import './runs/node/warm.js';
import { provideThreads } from './api/threads.js';
import { provideExecutor } from './runs/executor.js';
import { carryOut } from './runs/node/order.js';
import { supervisor } from './runs/node/supervisor.js';
import { threadedRunner } from './search/work/pool.js';

provideThreads(threadedRunner);
provideExecutor(supervisor(carryOut));

export * from './index.js';
