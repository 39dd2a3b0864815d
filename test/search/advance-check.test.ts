import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { count } from '../../src/api/count.js';
import { provideThreads } from '../../src/api/threads.js';
import type { Branch } from '../../src/search/cover/forest.js';
import { partOf } from '../../src/search/cover/parts.js';
import { AdvanceCheck } from '../../src/search/work/advance-check.js';
import type { Chore } from '../../src/search/work/agenda.js';
import type { Ground } from '../../src/search/work/jobs.js';
import { localRunner } from '../../src/search/work/runner.js';
import { sizeOf, sizeOfText } from '../../src/search/work/size.js';
import { NEVER } from '../../src/search/watch.js';
import { decodeProblem } from '../../src/trusted/certificate/codec.js';
import type { CoverNode } from '../../src/trusted/certificate/types.js';
import { type Part, provedIn } from '../../src/trusted/check/parts.js';
import { WHOLE } from '../../src/trusted/check/proof.js';
import { type CheckJob, checkShare } from '../../src/trusted/verdict.js';

it("the parts of the five-bar's cover hold most of its nodes, about once, and only accepted ones count", async () => {
  const chores: Chore[] = [];
  const parts: Part[] = [];
  const advance = new AdvanceCheck({ post: (list) => chores.push(...list), withdraw: () => undefined });
  provideThreads(() => ({
    ...localRunner(),
    checkAhead(part) {
      advance.offer(parts[parts.push(part()) - 1]);
      return true;
    },
  }));
  const { status, certificate } = await count(readFileSync('examples/five-bar.problem', 'utf8'));
  expect(status).toBe('certified');
  const { problem, proof } = JSON.parse(certificate);
  const { nodes, moves } = sizeOf(proof);
  expect(sizeOfText(certificate).nodes - nodes).toBeLessThan(10);
  expect(sizeOfText(certificate).moves).toBe(moves);
  const texts = chores.map(({ job }) => (job as CheckJob).certificate as string);
  const proved = provedIn(texts, decodeProblem(problem), proof).flatMap((marks) => [...marks]);
  expect(proved.filter(Boolean).length).toBeGreaterThan(0.9 * nodes);
  expect(parts.reduce((sum, part) => sum + sizeOf(part.proof).nodes, 0)).toBeLessThan(1.3 * nodes);

  expect((await checkShare(chores[1].job as CheckJob, WHOLE, NEVER)).claims.status).toBe('partial');
  chores[1].result = true;
  chores[2].hasFailed = true;
  expect(await advance.close({ certificate, arithmetic: 'native' })).toEqual([texts[1]]);
});

it('a part has the fresh nodes and those above them, without points and lemmas', () => {
  const [split, open, point]: CoverNode[] = [['split', 0], ['open'], ['point', 0]];
  const by = (witness: number): CoverNode => ['narrow', 0, 1, [0, 1], [1, [[witness, 1]]]];
  const sign: CoverNode = ['sign', 0];
  const branch = (nodes: CoverNode[], ...rest: Branch[]): Branch => ({
    ...{ root: 0, path: [] },
    done: { nodes, points: [], rest },
  });
  const fresh = branch([split, point, split, by(1), sign, by(0), open], { root: 0, path: [] });
  const root = branch([split, split, sign, open, by(0), open], branch([sign]), fresh);
  const { trees } = partOf({} as Ground, [root, branch([sign])], new Set([fresh]), 1).proof.cover!;
  expect(trees).toEqual([[split, open, by(0), split, open, split, open, by(0), open], [open]]);
});
