import type { Command } from 'commander';
import type { StopOptions } from '../../api/options.js';
import type { Problem } from '../../api/problem.js';
import { encodingOf } from '../../api/read-certificate.js';
import { InputError } from '../../input/input-error.js';
import { textReport } from '../../report/text.js';
import { connect } from '../../runs/functions.js';
import {
  checkCertificateTarget,
  defaultCertificatePath,
  readCertificateBytes,
  stemOf,
} from '../certificate-file.js';
import { STDIN } from '../files.js';
import { addProblemFlags, addSearchFlags, allComponentsFlag, decimal, examples, jsonFlag } from '../flags.js';
import { type ProblemFlags, loadProblem } from '../load-problem.js';
import { watched } from '../progress.js';
import { type SavingFlags, conclude, queueFlag, resumeFlag, searchOptions } from '../search.js';

interface Flags extends ProblemFlags, SavingFlags {
  readonly from: string;
  readonly to: string;
  readonly tolerance?: number;
  readonly allComponents?: boolean;
}

/** Gzip or a JSON object; no problem starts like either. */
const isCertificate = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x1f ||
  /^\s*\{\s*("[^"]*"\s*:|\})/.test(new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, 1024)));

/** NAME.connect.cert.json, so that the given certificate stays as it is. */
const besideCertificate = (path: string): string =>
  `${path === STDIN ? 'realconn' : stemOf(path)}.connect.cert.json${path.endsWith('.gz') ? '.gz' : ''}`;

function loadSource(
  path: string | undefined,
  flags: Flags,
): { parse: (options: StopOptions) => Promise<Problem | Uint8Array>; beside: string } {
  const bytes = path === undefined ? undefined : readCertificateBytes(path);
  if (!bytes || !isCertificate(bytes) || flags.expression !== undefined)
    return { parse: loadProblem(path, flags, bytes), beside: defaultCertificatePath(path) };
  if ((flags.format ?? flags.where ?? flags.center ?? flags.seed ?? flags.resume) !== undefined)
    throw new InputError(
      '--format, --where, --center, --seed and --resume need a problem, not a certificate',
    );
  if (flags.keepSingular) throw new InputError('--keep-singular needs a problem, not a certificate');
  return { parse: async () => bytes, beside: besideCertificate(path!) };
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  const { from, to, tolerance, allComponents } = flags;
  const { parse, beside } = loadSource(path, flags);
  const target = flags.out ?? beside;
  const answer = await watched(flags, 'stop', async (options) => {
    const source = await parse(options);
    checkCertificateTarget(target);
    return connect(source, from, to, { ...options, ...searchOptions(flags, target), tolerance });
  });
  const without = answer.connected
    ? 'Path: no polyline was found; the connection is proved without one\n'
    : '';
  const polyline = answer.path ? `Path: ${answer.path.length} vertices, which --json lists\n` : without;
  const text = (): string =>
    textReport({ ...answer, connected: answer.connected ?? undefined }, { allComponents, queryFirst: true }) +
    polyline;
  conclude(answer, target, flags, text);
}

export function addConnect(program: Command): void {
  const command = program
    .command('connect')
    .description('prove whether two points lie in one component, and write a certificate')
    .argument('[source]', 'a problem, or a certificate whose count is reused; - for standard input')
    .requiredOption('--from <point>', 'the first point, such as 1,1/3,0.25')
    .requiredOption('--to <point>', 'the second point')
    .option(
      '--tolerance <distance>',
      'how far from X a point may be (default: 0.01 * max(1, largest coordinate))',
      decimal,
    )
    .option('-e, --expression <text>', 'the problem itself, with ; between its lines')
    .option(
      '-o, --out <cert>',
      'where to write it (default: NAME.cert.json; from a certificate, NAME.connect.cert.json)',
    )
    .addOption(jsonFlag());
  addProblemFlags(addSearchFlags(command))
    .addOption(resumeFlag())
    .addOption(queueFlag())
    .addOption(allComponentsFlag())
    .addHelpText(
      'after',
      examples(
        'connect examples/whitney.problem --from 1,1,1 --to=-2.25,1.5,2.25',
        'connect whitney.cert.json --from 1,1,1 --to 1,-1,1 --json',
      ),
    )
    .action(run);
}
