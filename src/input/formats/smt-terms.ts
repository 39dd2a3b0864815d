// Terms of SMT-LIB: names, scopes and defined functions.
import type { Definition, Expression } from '../syntax/draft.js';
import { InputError, type Place, quote } from '../input-error.js';
import { checkLimit } from '../limits.js';
import { Cases } from './smt-cases.js';
import { type List, type Node, itemsOf, symbolOf } from './s-expression.js';
import { type Value, applyOperator, isFormula, literal, refuseOperator } from './smt-operators.js';

export interface Macro {
  readonly parameters: readonly string[];
  readonly body: Node;
}

/** For each local name, its bindings from the outermost to the innermost. */
type Scope = Map<string, Value[]>;

const isLet = (node: Node): boolean =>
  node.kind === 'list' && node.items[0]?.kind === 'word' && node.items[0].text === 'let';

export class TermReader {
  /** Shared real terms, under names that no variable can have, so that each is evaluated once. */
  readonly definitions: Definition[] = [];
  private readonly globals = new Map<string, Value | Macro>();
  private readonly cases = new Cases((term) => this.named(term));
  private calls = 0;
  /** The terms in functions' bodies, counted at each call. */
  private expanded = 0;

  define(name: string, meaning: Value | Macro, at: Place): void {
    if (this.globals.has(name)) throw new InputError(`${quote(name)} is declared twice`, at);
    this.globals.set(name, 'body' in meaning ? meaning : this.share(meaning));
  }

  read(node: Node, scope: Scope = new Map(), depth = 0): Value {
    checkLimit('nesting', depth, node.at);
    if (this.calls > 0) checkLimit('tokens', ++this.expanded, node.at);
    if (isLet(node)) return this.readLet(node, scope, depth);
    if (node.kind === 'list') return this.readApplication(node, scope, depth);
    const name = symbolOf(node, 'a term');
    const meaning = scope.get(name)?.at(-1) ?? this.globals.get(name);
    if (!meaning || (node.kind === 'word' && /^\d/.test(name))) return literal(node);
    if ('body' in meaning) throw new InputError(`the function ${quote(name)} lacks its arguments`, node.at);
    return isFormula(meaning) ? meaning : { ...meaning, at: node.at };
  }

  private share(value: Value): Value {
    if (isFormula(value)) return value;
    return value.kind === 'ite' ? value : this.named(value);
  }

  private named(value: Expression): Expression {
    if (value.kind === 'name' || value.kind === 'number') return value;
    const name = `#${this.definitions.length}`;
    this.definitions.push({ name, expression: value, at: value.at });
    return { kind: 'name', name, at: value.at };
  }

  /** The bindings of one `let` are simultaneous. A `let` in the body of another is read by the same loop. */
  private readLet(outermost: Node, scope: Scope, depth: number): Value {
    const bound: string[] = [];
    let body = outermost;
    while (isLet(body)) {
      const items = itemsOf(body, '(let ((name term) ...) body)', 3, 3);
      const bindings = new Map<string, Value>();
      for (const binding of itemsOf(items[1], 'a list of bindings')) {
        const [symbol, term] = itemsOf(binding, '(name term)', 2, 2);
        const name = symbolOf(symbol, 'a name');
        if (bindings.has(name)) throw new InputError(`${quote(name)} is bound twice in one let`, symbol.at);
        bindings.set(name, this.share(this.read(term, scope, depth + 1)));
      }
      for (const [name, value] of bindings) {
        if (!scope.has(name)) scope.set(name, []);
        scope.get(name)!.push(value);
        bound.push(name);
      }
      body = items[2];
    }
    const value = this.read(body, scope, depth + 1);
    for (const name of bound) scope.get(name)!.pop();
    return value;
  }

  private readApplication(node: List, scope: Scope, depth: number): Value {
    const [head, ...operands] = itemsOf(node, 'an operator and its operands', 2);
    const operator = symbolOf(head, 'an operator');
    if (operator === '!') return this.annotate(this.read(operands[0], scope, depth + 1), operands);
    const macro = this.globals.get(operator);
    if (!macro) refuseOperator(operator, head.at);
    const values = operands.map((operand) => this.read(operand, scope, depth + 1));
    if (!macro) return applyOperator(operator, values, this.cases, node.at);
    const parameters = 'body' in macro ? macro.parameters : [];
    if (!('body' in macro) || parameters.length !== values.length) {
      throw new InputError(
        `expected ${parameters.length} arguments for ${quote(operator)}, got ${values.length}`,
        node.at,
      );
    }
    this.calls++;
    const value = this.read(
      macro.body,
      new Map(parameters.map((name, i) => [name, [this.share(values[i])]])),
      depth + 1,
    );
    this.calls--;
    return value;
  }

  /** `(! term :named n)` also defines n. */
  private annotate(value: Value, operands: readonly Node[]): Value {
    const named = operands.findIndex((node) => node.kind === 'word' && node.text === ':named');
    const name = named < 0 ? undefined : operands[named + 1];
    if (name) this.define(symbolOf(name, 'a name'), value, name.at);
    return value;
  }
}
