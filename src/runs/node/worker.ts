// The entry point of every worker thread: an engine is given orders, and a thread of its crew is given batches.
import { provideThreads } from '../../api/threads.js';
import type { Batch, Done } from '../../search/work/batch.js';
import { help } from '../../search/work/help.js';
import { threadedRunner } from '../../search/work/pool.js';
import { serve } from '../../search/work/thread.js';
import { type Note, type Order, obey } from './order.js';

export { carryOut, obey } from './order.js';

provideThreads(threadedRunner);

serve<Order | Batch, Note | Done>((question, note) =>
  'request' in question ? obey(question, note) : help(question, note),
);
