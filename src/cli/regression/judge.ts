// One problem against its stored certificate.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ArithmeticName, StopOptions } from '../../api/options.js';
import { type Format, type Problem, unwrapProblem } from '../../api/problem.js';
import type { Result } from '../../api/result.js';
import { InputError } from '../../input/input-error.js';
import type { Finding, Verdict } from '../../report/findings.js';
import { plural } from '../../report/layout.js';
import { sweepSummary } from '../../report/pieces.js';
import { expectationLines } from '../../report/text.js';
import { count, sweep, verify } from '../../runs/functions.js';
import { checkCertificateTarget, readCertificateBytes, saveCertificate } from '../certificate-file.js';
import { isUndecided } from '../exit.js';
import { makeFolder } from '../files.js';
import type { SearchFlags } from '../flags.js';
import { Unread, loadProblem } from '../load-problem.js';
import { watched } from '../progress.js';
import type { Pair } from './find.js';

export interface JudgeFlags extends SearchFlags {
  readonly update?: boolean;
  readonly arithmetic?: ArithmeticName;
  readonly format?: Format;
  readonly keepSingular?: boolean;
}

type Judgement = Pick<Finding, 'verdict' | 'detail'>;

/** A rejected certificate or a refuted line is news, which `--update` must not paper over. */
const UPDATED: readonly Verdict[] = ['missing', 'stale', 'partial'];

function judgementOf(result: Result, certificate: string): Judgement {
  const { status, rejection, gaps, expectations } = result;
  if (rejection?.rule === 'problem')
    return {
      verdict: 'stale',
      detail: `${certificate} is for another problem: ${rejection.reason.replace(/^.*?: /, '')}`,
    };
  if (rejection)
    return { verdict: 'rejected', detail: `${certificate}: ${rejection.reason} (rule: ${rejection.rule})` };
  if (status === 'partial') {
    const detail = [`${certificate} proves no count.`, ...gaps.map((gap) => gap.message)].join(' ');
    return { verdict: 'partial', detail };
  }
  const unmet = expectations.filter(({ holds }) => !holds);
  if (unmet.length === 0)
    return {
      verdict: 'certified',
      detail: result.pieces ? sweepSummary(result) : plural(result.components!, 'component'),
    };
  const detail = expectationLines({ ...result, expectations: unmet }).join('; ');
  return { verdict: unmet.every(isUndecided) ? 'partial' : 'refuted', detail };
}

/** The flags, and the one stop of all work on this problem. */
type Context = JudgeFlags & { readonly stop: StopOptions };

/** `isCutShort` if the stop came before a verdict. */
async function judgeStored(
  problem: Problem,
  path: string,
  context: Context,
): Promise<Judgement & { isCutShort?: boolean }> {
  if (!existsSync(path)) return { verdict: 'missing', detail: `there is no ${path}` };
  const { arithmetic, threads, stop } = context;
  const result = await verify(readCertificateBytes(path), {
    ...stop,
    problem,
    arithmetic,
    threads,
    allLinks: false,
  });
  if (result.status !== 'partial' || result.counted) return judgementOf(result, path);
  return {
    verdict: 'partial',
    detail: `${path} was not checked. ${result.gaps[0].message}`,
    isCutShort: true,
  };
}

async function update(problem: Problem, path: string, context: Context): Promise<Judgement> {
  const { threads, seed, proof, stop } = context;
  makeFolder(dirname(path));
  checkCertificateTarget(path);
  const options = { ...stop, threads, seed, proof };
  const counted = await count(problem, options);
  // A set that changes with its one parameter is stored as a sweep, unless the file expects one count.
  const changes = counted.gaps[0]?.reason === 'changes' && counted.expectations.length === 0;
  const result =
    changes && unwrapProblem(problem).problem.parameters?.length === 1
      ? await sweep(problem, options)
      : counted;
  const saved = saveCertificate(path, result);
  if (saved.failed) throw new InputError(`${saved.note}; wrote ${saved.path} instead`);
  const needsOtherArithmetic = result.status === 'certified' && context.arithmetic !== 'native';
  const { verdict, detail } = needsOtherArithmetic
    ? await judgeStored(problem, path, context)
    : judgementOf(result, saved.path);
  return { verdict, detail: `${detail} (wrote ${saved.path})` };
}

/** It searches only with `update`. A file that cannot be read or written gives the verdict `invalid`. */
export async function judge(pair: Pair, flags: JudgeFlags): Promise<Finding> {
  const start = performance.now();
  const finding = ({ verdict, detail }: Judgement, problem?: Problem): Finding => ({
    ...pair,
    verdict,
    detail,
    title: problem?.title,
    seconds: Math.round(performance.now() - start) / 1000,
    warnings: problem?.warnings ?? [],
  });
  try {
    const parse = loadProblem(pair.problem, { format: flags.format, keepSingular: flags.keepSingular });
    return await watched(flags, 'stop', async (stop) => {
      const [problem, context] = [await parse(stop), { ...flags, stop }];
      const stored = await judgeStored(problem, pair.certificate, context);
      const isDue = flags.update && UPDATED.includes(stored.verdict) && !stored.isCutShort;
      return finding(isDue ? await update(problem, pair.certificate, context) : stored, problem);
    });
  } catch (error) {
    if (error instanceof Unread) return finding({ verdict: 'partial', detail: error.message });
    if (!(error instanceof InputError)) throw error;
    return finding({ verdict: 'invalid', detail: error.message });
  }
}
