import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { NO_CLAIMS } from '../trusted/check/components.js';
import { InputError } from '../input/input-error.js';
import { textReport } from '../report/text.js';
import { provideExecutor } from '../runs/executor.js';
import { supervisor } from '../runs/node/supervisor.js';
import { workerFile } from '../search/work/thread.js';
import { addCheck } from './commands/check.js';
import { addConnect } from './commands/connect.js';
import { addCount } from './commands/count.js';
import { addPlot } from './commands/plot.js';
import { addSweep } from './commands/sweep.js';
import { addVerify } from './commands/verify.js';
import { addWorker } from './commands/worker.js';
import { EXIT } from './exit.js';
import { examples } from './flags.js';
import { Unread } from './load-problem.js';
import { complain, guardOutput, print, printJson, withoutPasswords } from './output.js';

// The search and the checker are in the worker's file, which this thread loads only if no other can start.
provideExecutor(supervisor(async (...order) => (await import(workerFile().href)).carryOut(...order)));

const COMMANDS = [addCount, addSweep, addVerify, addConnect, addCheck, addPlot, addWorker];

const program = new Command('realconn')
  .description('Proves the number of smoothly connected components of a real algebraic set.')
  .version(manifest.version)
  // Otherwise it would look for -V among a command's words, and find it in -e '-V^2 + x^2 = 1'.
  .enablePositionalOptions()
  .addHelpText('after', examples("count -e 'x^2 + y^2 = 1; x != 0'", 'count --help'))
  .configureHelp({ helpWidth: 100 })
  .configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) })
  .showHelpAfterError('(add --help for usage)')
  .exitOverride();
for (const add of COMMANDS) add(program);
for (const command of program.commands) command.version(manifest.version, '--version');

/** Also in a command line that is refused before its end. */
function wantsJson(): boolean {
  const options = program.commands.flatMap((command) => command.options).filter(({ required }) => required);
  const words = process.argv.slice(2);
  for (let i = 0; i < words.length && words[i] !== '--'; i++) {
    if (words[i] === '--json') return true;
    if (options.some(({ short, long }) => words[i] === short || words[i] === long)) i++;
  }
  return false;
}

function crash(error: unknown): never {
  process.stderr.write(`realconn: internal error: ${(error as Error)?.stack ?? error}\n`);
  process.exit(EXIT.crashed);
}

guardOutput();
process.on('uncaughtException', crash);
program.parseAsync().catch((error: unknown) => {
  if (error instanceof Unread) {
    if (wantsJson()) printJson({ ...error.result, certificateFile: null });
    else print(textReport(error.result));
    process.exitCode = EXIT.partial;
  } else if (!(error instanceof InputError || error instanceof CommanderError)) crash(error);
  else if (error instanceof InputError || error.exitCode !== 0) {
    if (error instanceof InputError) complain(error.message);
    if (wantsJson()) printJson({ ...NO_CLAIMS, status: 'error', message: withoutPasswords(error.message) });
    process.exitCode = EXIT.badInput;
  }
});
