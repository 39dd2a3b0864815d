// V8 compiles in four threads, however few cores there are, and they would take turns with the threads that do the work.
// Linux gives each thread a priority of its own. So those that exist before the work starts are made to give way.
import { constants, getPriority, setPriority } from 'node:os';

// An import would load its streams and promises too, before the engine has started.
const { readdirSync } = process.getBuiltinModule('node:fs');

/** Each then gets about a tenth of the share of a working thread. */
const LOWER_BY = 10;

try {
  const priority = Math.min(getPriority() + LOWER_BY, constants.priority.PRIORITY_LOW);
  for (const thread of readdirSync('/proc/self/task').map(Number))
    if (thread !== process.pid) setPriority(thread, priority);
} catch {
  // Other systems list no threads there.
}
