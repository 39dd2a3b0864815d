import { basename, extname } from 'node:path';
import type { Command } from 'commander';
import type { PlotOptions } from '../../report/plot.js';
import { InputError } from '../../input/input-error.js';
import { printable } from '../../report/layout.js';
import { pngOf } from '../../report/picture/png.js';
import { headline } from '../../report/text.js';
import { plot } from '../../runs/functions.js';
import { readCertificateBytes, stemOf } from '../certificate-file.js';
import { exitCodeOf } from '../exit.js';
import { STDIN, checkWritable, writeAtomically } from '../files.js';
import { addStopFlags, examples } from '../flags.js';
import { print, printWarnings } from '../output.js';
import { watched } from '../progress.js';

interface Flags extends Omit<PlotOptions, 'format'> {
  readonly out: string;
}

const nameOf = (path: string): string | undefined => (path === STDIN ? undefined : stemOf(basename(path)));

async function run(path: string, flags: Flags): Promise<void> {
  const { out, threads, window, plain, title = nameOf(path) } = flags;
  const kind = extname(out).slice(1).toLowerCase();
  if (!['svg', 'png', 'html'].includes(kind))
    throw new InputError(`expected --out to end in .svg, .png or .html, got ${out}`);
  const format = kind === 'html' ? 'html' : 'svg';
  checkWritable(out);
  const certificate = readCertificateBytes(path);
  const result = await watched(flags, 'exit', (options) =>
    plot(certificate, { ...options, format, title, threads, window, plain }),
  );
  if (result.picture !== null)
    writeAtomically(out, kind === 'png' ? await pngOf(result.picture) : result.picture);
  const nothing = [...result.gaps.map((gap) => gap.message), 'Nothing was drawn.'].join(' ');
  print(`${headline(result)}\n${result.picture === null ? nothing : `Picture: ${printable(out)}`}\n`);
  printWarnings(result.warnings);
  process.exitCode = exitCodeOf(result);
}

export function addPlot(program: Command): void {
  const command = program
    .command('plot')
    .description('verify a certificate, and draw it')
    .argument('<cert>', 'a certificate, gzipped or not, or - for standard input')
    .requiredOption('-o, --out <file>', 'FILE.svg or FILE.png for a figure, or FILE.html for a page')
    .option('--title <text>', "the heading (default: the certificate's name)")
    .option('--window <ranges>', 'the least and the greatest value on each axis, such as -2,2,0,1')
    .option('--plain', 'leave out the routing points and links');
  addStopFlags(command)
    .addHelpText(
      'after',
      examples(
        'plot whitney.cert.json --out whitney.html',
        "plot quartic.cert.json --out quartic.svg --title 'A quartic'",
        'plot quartic.cert.json --out quartic.png --window -1,1,-1,1 --plain',
      ),
    )
    .action(run);
}
