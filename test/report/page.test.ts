import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { count, plot, verify } from '../../src/index.js';
import { ARCS, ROOT } from '../cli/harness.js';
import { CHROMIUM, colouredPixels, launch, pressVerify, visit } from './browser.js';
import { MARKUP, partialSaying } from './helpers.js';

if (!CHROMIUM)
  process.stderr.write('Skipped the tests of the page: put chromium on PATH, or its path in CHROMIUM.\n');

const pageOf = async (problem: string): Promise<string> => (await plot(await count(problem))).picture!;

describe.skipIf(!CHROMIUM)('in Chromium', () => {
  let browser: Browser;
  let whitney: string;
  beforeAll(async () => {
    whitney = await pageOf(readFileSync(join(ROOT, 'examples/whitney.problem'), 'utf8'));
    browser = await launch();
  });
  afterAll(() => browser?.close());

  test('the Whitney umbrella draws, turns and verifies, and asks the network for nothing', async () => {
    const { page, faults } = await visit(browser, whitney);
    const first = await colouredPixels(page);
    expect(Math.min(first.blue, first.orange)).toBeGreaterThan(10_000);

    await page.mouse.move(300, 300);
    await page.mouse.down();
    await page.mouse.move(400, 330);
    await page.mouse.up();
    expect(await colouredPixels(page)).not.toEqual(first);

    await page.uncheck('[name=component-0]');
    expect((await colouredPixels(page)).blue).toBe(0);

    const { verdict, report } = await pressVerify(page);
    expect(verdict).toMatch(/^verified/);
    expect(report).toContain('certified: 2 components');
    expect(report).toContain('x1^2 - x2^2*x3 = 0');
    expect(faults).toEqual([]);
  });

  test.each([
    ['a claim of the certificate', '"components":2', '"components":3', 'the proof gives components = 2'],
    ['the equation of the certificate', '["-1",0,2,1]', '["-2",0,2,1]', 'rejected: '],
    [
      'the claim in the text',
      'certified: 2 components',
      'certified: 3 components',
      'certified: 2 components',
    ],
    ['the problem in the text', 'x1^2 - x2^2*x3', 'x1^2 - x2^3*x3', 'x1^2 - x2^2*x3'],
  ])('the button says rejected if %s is altered', async (_, original, altered, derived) => {
    expect(whitney).toContain(original);
    const { page } = await visit(browser, whitney.replace(original, altered));
    expect(await pressVerify(page)).toEqual({
      verdict: expect.stringMatching(/^rejected/),
      report: expect.stringContaining(derived),
    });
  });

  test('in more than three variables, the reader picks the projection', async () => {
    const { page, faults } = await visit(browser, await pageOf('a^2 + b^2 = 1; c = a*b; d = a^3; a != 0'));
    const first = await colouredPixels(page);
    expect(Math.min(first.blue, first.orange)).toBeGreaterThan(100);
    for (const select of await page.locator('select').all()) await select.selectOption('a');
    expect(await colouredPixels(page)).not.toEqual(first);
    expect(faults).toEqual([]);
  });

  test('a plane drawing zooms, and the saved certificate holds', async () => {
    const { page, faults } = await visit(browser, await pageOf(ARCS));
    const arc = page.locator('#drawing path.component-0');
    const { height } = (await arc.boundingBox())!;
    await page.dispatchEvent('#drawing', 'wheel', { deltaY: -500, clientX: 300, clientY: 300 });
    expect((await arc.boundingBox())!.height).toBeGreaterThan(2 * height);

    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
    expect((await verify(readFileSync(await download.path()))).components).toBe(2);
    expect(faults).toEqual([]);
  });

  test('markup in a title or a certificate is shown as text, and a partial proof is not called verified', async () => {
    const { picture } = await plot(await partialSaying(MARKUP), { title: MARKUP });
    const { page, faults } = await visit(browser, picture!);
    expect(await page.textContent('h1')).toBe(MARKUP);
    expect(await pressVerify(page)).toEqual({
      verdict: expect.stringMatching(/^partial/),
      report: expect.stringContaining(MARKUP),
    });
    expect(await page.locator('#intruder').count()).toBe(0);
    expect(faults).toEqual([]);
  });
});
