import { describe, expect, it } from 'vitest';
import { parseProblem } from '../../src/input/parse.js';
import { echo, refusal } from './helpers.js';

const TEXT = '# Eistüte, à côté\nvariables: x, y\n\nx² + y^2 =\n 1  # größer\nx > 0\nexpect components: 1\n';

const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');
const utf32 = (text: string): Buffer => Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)!).buffer);

const ENCODINGS: Record<string, (text: string) => string | Uint8Array> = {
  'a string with a mark': (text) => `\ufeff${text}`,
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': utf16,
  'UTF-16LE with a mark': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(text).swap16(),
  'UTF-16BE with a mark': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-32LE with a mark': (text) => utf32(`\ufeff${text}`),
  'UTF-32BE with a mark': (text) => utf32(`\ufeff${text}`).swap32(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'Latin-1 with Ctrl-Z': (text) => Buffer.from(`${text}\x1a`, 'latin1'),
};

describe.each(Object.entries(ENCODINGS))('%s', (_, encode) => {
  it.each(['\n', '\r\n', '\r'])('with %j gives the same result and the same places', (ending) => {
    expect(parseProblem(encode(TEXT.replaceAll('\n', ending)))).toEqual(parseProblem(TEXT));
    expect(refusal(encode(`${TEXT}x² => 1`.replaceAll('\n', ending)))).toMatch(/^8:4 '=>'/);
  });
});

it('reads UTF-8 mathematics beside a Latin-1 comment', () => {
  const bytes = Buffer.concat([Buffer.from('# Eistüte\n', 'latin1'), Buffer.from('x² ≠ 0\n')]);
  expect(echo(bytes)).toBe('variables: x; x^2 != 0');
});

it('reads UTF-8 mathematics before a Latin-1 comment on the same line', () => {
  const bytes = Buffer.concat([Buffer.from('x² ≠ 0 '), Buffer.from('# Eistüte\n', 'latin1')]);
  expect(echo(bytes)).toBe('variables: x; x^2 != 0');
});

it('refuses a binary file', () => {
  expect(refusal(Uint8Array.of(0x1f, 0x8c, 8, 8, 1, 2))).toMatch(/^1:1 unexpected character U\+001F.*UTF-8/);
});
