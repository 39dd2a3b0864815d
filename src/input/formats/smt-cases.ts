// Real terms with `ite`. The case distinction moves outward until it is one between formulas.
import type { Place } from '../input-error.js';
import { checkLimit } from '../limits.js';
import type { Comparison, Expression, Statement } from '../syntax/draft.js';

interface Choice {
  readonly kind: 'ite';
  readonly test: Statement;
  readonly then: Term;
  readonly otherwise: Term;
  readonly at: Place;
}

export type Term = Expression | Choice;

export class Cases {
  private count = 0;

  /** `share` names a term, so that it is evaluated once however many cases have it. */
  constructor(private readonly share: (term: Expression) => Expression) {}

  choose(test: Statement, then: Term, otherwise: Term, at: Place): Term {
    return { kind: 'ite', test, then: this.shared(then), otherwise: this.shared(otherwise), at };
  }

  apply(operands: readonly Term[], build: (parts: readonly Expression[]) => Expression, at: Place): Term {
    return this.split<Term>(
      operands,
      build,
      (test, then, otherwise) => this.choose(test, then, otherwise, at),
      at,
    );
  }

  compare(a: Term, relation: Comparison['relation'], b: Term, at: Place): Statement {
    const isBranch = a.kind === 'ite' || b.kind === 'ite';
    return this.split<Statement>(
      [a, b],
      ([left, right]) => ({ kind: 'comparison', left, relation, right, isBranch, at }),
      (test, then, otherwise) => ({ kind: 'choice', test, then, otherwise, at }),
      at,
    );
  }

  private shared(term: Term): Term {
    return term.kind === 'ite' ? term : this.share(term);
  }

  private split<T>(
    operands: readonly Term[],
    leaf: (parts: readonly Expression[]) => T,
    join: (test: Statement, then: T, otherwise: T) => T,
    at: Place,
    depth = 0,
  ): T {
    const i = operands.findIndex((operand) => operand.kind === 'ite');
    if (i < 0) return leaf(operands as Expression[]);
    checkLimit('logic', depth, at);
    checkLimit('cases', (this.count += operands.length), at);
    const choice = operands[i] as Choice;
    const shared = operands.map((operand) => this.shared(operand));
    const [then, otherwise] = [choice.then, choice.otherwise].map((branch) =>
      this.split(shared.with(i, branch), leaf, join, at, depth + 1),
    );
    return join(choice.test, then, otherwise);
  }
}
