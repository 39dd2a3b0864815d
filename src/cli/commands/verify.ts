import type { Command } from 'commander';
import type { VerifyOptions } from '../../api/verify.js';
import { InputError } from '../../input/input-error.js';
import { textReport } from '../../report/text.js';
import { verify } from '../../runs/functions.js';
import { readCertificateBytes } from '../certificate-file.js';
import { exitCodeOf } from '../exit.js';
import { STDIN } from '../files.js';
import {
  addProblemFlags,
  addStopFlags,
  allComponentsFlag,
  arithmeticFlag,
  digitsFlag,
  examples,
  jsonFlag,
} from '../flags.js';
import { type ProblemFlags, loadProblem } from '../load-problem.js';
import { print, printJson, printWarnings } from '../output.js';
import { watched } from '../progress.js';

interface Flags extends ProblemFlags, Omit<VerifyOptions, 'problem'> {
  readonly problem?: string;
  readonly allComponents?: boolean;
  readonly json?: boolean;
}

async function run(path: string, flags: Flags): Promise<void> {
  if (path === STDIN && flags.problem === STDIN)
    throw new InputError('standard input can give the certificate or the problem, not both');
  if (flags.problem === undefined && (flags.format ?? flags.where ?? flags.center) !== undefined)
    throw new InputError('--format, --where and --center need --problem');
  if (flags.problem === undefined && flags.keepSingular)
    throw new InputError('--keep-singular needs --problem');
  const parse = flags.problem === undefined ? undefined : loadProblem(flags.problem, flags);
  const certificate = readCertificateBytes(path);
  const { arithmetic, allLinks, allComponents, threads, digits } = flags;
  const result = await watched(flags, 'exit', async (options) =>
    verify(certificate, {
      ...options,
      problem: await parse?.(options),
      arithmetic,
      allLinks,
      threads,
      digits,
    }),
  );
  if (flags.json) printJson(result);
  else print(textReport(result, { problem: true, matrices: allLinks, allComponents }));
  printWarnings(result.warnings);
  process.exitCode = exitCodeOf(result);
}

export function addVerify(program: Command): void {
  const command = program
    .command('verify')
    .description('check a certificate, without any search')
    .argument('<cert>', 'a certificate, gzipped or not, or - for standard input')
    .option(
      '--problem <problem>',
      "reject a certificate of any other problem, and test this one's expect lines",
    )
    .addOption(arithmeticFlag())
    .addOption(jsonFlag());
  addProblemFlags(addStopFlags(command))
    .addOption(digitsFlag())
    .addOption(allComponentsFlag())
    .option('--all-links', 'print the matrices A and M, if the certificate has all links')
    .addHelpText(
      'after',
      examples(
        'verify whitney.cert.json',
        'verify whitney.cert.json --problem whitney.problem --arithmetic interval-arithmetic',
      ),
    )
    .action(run);
}
