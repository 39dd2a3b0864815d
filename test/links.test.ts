import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './cli/harness.js';

const proseOf = (page: string): string =>
  readFileSync(join(ROOT, page), 'utf8').replace(/^```[^]*?^```/gm, '');

const anchorsOf = (page: string): string[] =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );

function resolves(page: string, link: string): boolean {
  const [file, anchor] = link.split('#');
  const target = file ? join(dirname(page), file) : page;
  if (target.startsWith('..') || !existsSync(join(ROOT, target))) return false;
  return !anchor || anchorsOf(target).includes(anchor);
}

test('each link of a page leads to a file of the repository, and to a heading in it', () => {
  const pages = ['.', 'docs', 'proofs']
    .flatMap((folder) => readdirSync(join(ROOT, folder)).map((name) => join(folder, name)))
    .filter((page) => page.endsWith('.md'));
  const broken = pages.flatMap((page) =>
    [
      ...proseOf(page)
        .replace(/`.*?`/g, '')
        .matchAll(/\]\((?!http)([^)\s]+)\)/g),
    ]
      .filter(([, link]) => !resolves(page, link))
      .map(([, link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
