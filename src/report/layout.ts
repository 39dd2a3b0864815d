// Small pieces of plain-text layout.

const MAX_FORMULA = 160;

export const clip = (text: string): string =>
  text.length > MAX_FORMULA ? `${text.slice(0, MAX_FORMULA - 24)} ... ${text.slice(-19)}` : text;

export const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

export const plural = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

/** Text from a file or a file's name, unable to steer a terminal. */
export const printable = (text: string): string =>
  text.replace(/[^ -~]/gu, (c) =>
    /[\p{C}\p{Zl}\p{Zp}]/u.test(c) ? `\\u{${c.codePointAt(0)!.toString(16)}}` : c,
  );

/** Rows with their columns aligned to the left. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, j) => rows.reduce((width, row) => Math.max(width, row[j].length), 0));
  return rows.map((row) =>
    row
      .map((cell, j) => cell.padEnd(widths[j]))
      .join('  ')
      .trimEnd(),
  );
}
