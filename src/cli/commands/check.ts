import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { checkOptions } from '../../api/options.js';
import { InputError } from '../../input/input-error.js';
import { type Finding, type Verdict, findingLine, tally } from '../../report/findings.js';
import { junitReport } from '../../report/junit.js';
import { EXIT } from '../exit.js';
import { checkWritable, makeFolder, readBytes, writeAtomically } from '../files.js';
import {
  addSearchFlags,
  arithmeticFlag,
  examples,
  formatFlag,
  jsonFlag,
  keepSingularFlag,
} from '../flags.js';
import { interruption } from '../interrupt.js';
import { print, printJson, printWarnings } from '../output.js';
import { type FindFlags, findPairs } from '../regression/find.js';
import { type JudgeFlags, judge } from '../regression/judge.js';

interface Flags extends FindFlags, JudgeFlags {
  readonly junit?: string;
  readonly json?: boolean;
}

/** The first row that applies to some problem decides. */
const OUTCOMES: readonly { verdicts: readonly Verdict[]; status: string; code: number }[] = [
  { verdicts: ['invalid'], status: 'error', code: EXIT.badInput },
  { verdicts: ['missing', 'stale', 'refuted', 'rejected'], status: 'rejected', code: EXIT.refuted },
  { verdicts: ['partial'], status: 'partial', code: EXIT.partial },
  { verdicts: ['certified'], status: 'certified', code: EXIT.certified },
];

const INTERRUPTED = {
  verdict: 'partial',
  detail: 'not checked: the run was interrupted',
  seconds: 0,
  warnings: [],
} as const;

function checkReportTarget(path: string): void {
  makeFolder(dirname(path));
  checkWritable(path);
  const head = existsSync(path) ? new TextDecoder().decode(readBytes(path, 0)) : '';
  if (head !== '' && !head.includes('<testsuite'))
    throw new InputError(`${path} exists and is not a JUnit report: remove it, or choose another name`);
}

const warningsOf = ({ problem, warnings }: Finding): string[] =>
  warnings.map((warning) => `${problem}: ${warning}`);

async function run(paths: string[], flags: Flags): Promise<void> {
  checkOptions(flags);
  const pairs = findPairs(paths, flags);
  if (flags.junit !== undefined) checkReportTarget(flags.junit);
  const findings: Finding[] = [];
  for (const pair of pairs) {
    const finding = interruption.aborted ? { ...pair, ...INTERRUPTED } : await judge(pair, flags);
    findings.push(finding);
    if (!flags.json) print(findingLine(finding));
    printWarnings(warningsOf(finding));
  }
  if (flags.junit !== undefined) writeAtomically(flags.junit, junitReport(findings));
  const { status, code } = OUTCOMES.find(({ verdicts }) =>
    findings.some((f) => verdicts.includes(f.verdict)),
  )!;
  const warnings = findings.flatMap(warningsOf);
  if (flags.json)
    printJson({ status, components: null, euler: null, indices: null, problems: findings, warnings });
  else print(tally(findings));
  process.exitCode = code;
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description("verify each problem's stored certificate against the problem and its expect lines")
    .argument('<paths...>', 'problem files, and folders to look through')
    .option('--certificates <folder>', 'where the certificates are (default: beside each problem)')
    .option('--junit <file>', 'write a JUnit report')
    .addOption(jsonFlag())
    .addOption(arithmeticFlag())
    .addOption(formatFlag())
    .addOption(keepSingularFlag())
    .option('--update', 'search for the certificates that are missing, stale or partial')
    .option('--gzip', 'with --update, write new certificates as NAME.cert.json.gz');
  addSearchFlags(command)
    .addHelpText('after', examples('check problems --update', 'check problems --junit reports/realconn.xml'))
    .action(run);
}
