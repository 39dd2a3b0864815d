import type { Command } from 'commander';
import { textReport } from '../../report/text.js';
import { sweep } from '../../runs/functions.js';
import { checkCertificateTarget, defaultCertificatePath } from '../certificate-file.js';
import { addProblemFlags, addSearchFlags, decimal, examples, jsonFlag } from '../flags.js';
import { type ProblemFlags, loadProblem } from '../load-problem.js';
import { watched } from '../progress.js';
import { type SavingFlags, conclude, queueFlag, resumeFlag, searchOptions } from '../search.js';

interface Flags extends ProblemFlags, SavingFlags {
  readonly resolution: number;
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  const parse = loadProblem(path, flags);
  const target = flags.out ?? defaultCertificatePath(path);
  const result = await watched(flags, 'stop', async (options) => {
    const problem = await parse(options);
    checkCertificateTarget(target);
    return sweep(problem, { ...options, ...searchOptions(flags, target), resolution: flags.resolution });
  });
  conclude(result, target, flags, () => textReport(result));
}

export function addSweep(program: Command): void {
  const command = program
    .command('sweep')
    .description('split the range of a parameter into pieces, and prove the count on each')
    .argument('[problem]', 'a problem file, or - for standard input')
    .option('-e, --expression <text>', 'the problem itself, with ; between its lines')
    .option('-o, --out <cert>', 'where to write the certificate; .gz compresses (default: NAME.cert.json)')
    .option('--resolution <width>', 'the widest gap between two pieces', decimal, 1e-6)
    .addOption(jsonFlag());
  addProblemFlags(addSearchFlags(command))
    .addOption(resumeFlag())
    .addOption(queueFlag())
    .addHelpText('after', examples("sweep -e 'let t in [-1, 1]; y^2 = x^3 + t*x' --resolution 1e-4"))
    .action(run);
}
