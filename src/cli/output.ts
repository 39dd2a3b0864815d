import { printable } from '../report/layout.js';
import { EXIT } from './exit.js';

export function print(text: string): void {
  process.stdout.write(text);
}

export function printJson(value: object): void {
  print(`${JSON.stringify(value)}\n`);
}

/** A queue's URL in the wrong place of a command line would be quoted in the error. */
export const withoutPasswords = (text: string): string => text.replace(/(rediss?:\/+).*@/gi, '$1***@');

/** One line on standard error. */
export function complain(message: string): void {
  process.stderr.write(`realconn: ${printable(withoutPasswords(message))}\n`);
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) complain(`warning: ${warning}`);
}

/** A reader that has left, such as `head`, changes neither the work nor the exit code. */
export function guardOutput(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || process.listeners('exit').includes(fail)) return;
    complain(`cannot write to standard output: ${error.message}`);
    process.on('exit', fail);
  });
}

function fail(): void {
  process.exitCode = EXIT.badInput;
}
