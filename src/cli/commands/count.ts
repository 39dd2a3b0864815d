import type { Command } from 'commander';
import { textReport } from '../../report/text.js';
import { count } from '../../runs/functions.js';
import { checkCertificateTarget, defaultCertificatePath } from '../certificate-file.js';
import {
  addProblemFlags,
  addSearchFlags,
  allComponentsFlag,
  digitsFlag,
  examples,
  jsonFlag,
} from '../flags.js';
import { type ProblemFlags, loadProblem } from '../load-problem.js';
import { watched } from '../progress.js';
import { type SavingFlags, conclude, queueFlag, resumeFlag, searchOptions } from '../search.js';

interface Flags extends ProblemFlags, SavingFlags {
  readonly digits?: number;
  readonly allLinks?: boolean;
  readonly allComponents?: boolean;
  readonly shape?: boolean;
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  const { digits, allLinks, allComponents, shape } = flags;
  const parse = loadProblem(path, flags);
  const target = flags.out ?? defaultCertificatePath(path);
  const result = await watched(flags, 'stop', async (options) => {
    checkCertificateTarget(target);
    const problem = await parse(options);
    return count(problem, { ...options, ...searchOptions(flags, target), digits, allLinks, shape });
  });
  conclude(result, target, flags, () => textReport(result, { matrices: allLinks, allComponents }));
}

export function addCount(program: Command): void {
  const command = program
    .command('count')
    .description('prove the number of components, and write a certificate')
    .argument('[problem]', 'a problem file, or - for standard input')
    .option('-e, --expression <text>', 'the problem itself, with ; between its lines')
    .option('-o, --out <cert>', 'where to write it; .gz compresses (default: NAME.cert.json)')
    .addOption(jsonFlag());
  addProblemFlags(addSearchFlags(command))
    .addOption(resumeFlag())
    .addOption(queueFlag())
    .addOption(digitsFlag())
    .addOption(allComponentsFlag())
    .option('--all-links', 'follow every unstable direction, and print the matrices A and M')
    .option('--shape', 'also search for proofs of which components are bounded, and which compact')
    .addHelpText(
      'after',
      examples(
        'count examples/whitney.problem',
        "count -e 'x^2 + y^2 = 1; x != 0' --out circle.cert.json",
        "count system.ms --where 'x*y != 0' --timeout 60 --json",
      ),
    )
    .action(run);
}
