// The commands of an SMT-LIB 2 script in QF_NRA.
import { type Draft, type Located, type Statement, emptyDraft } from '../syntax/draft.js';
import { InputError, type Place, START, quote } from '../input-error.js';
import { checkLimit } from '../limits.js';
import { assignNames, plainName } from './own-names.js';
import { type Node, itemsOf, readNodes, symbolOf } from './s-expression.js';
import { asFormula, asReal } from './smt-operators.js';
import { TermReader } from './smt-terms.js';

const IGNORED = /^(set-(logic|info|option)|get-[a-z-]+|echo)$/;

function sortOf(node: Node, allowed: readonly string[]): string {
  const sort = symbolOf(node, 'the sort Real');
  if (allowed.includes(sort)) return sort;
  throw new InputError(
    `expected the sort ${allowed.join(' or ')}, got ${quote(sort)}: only real sets are counted`,
    node.at,
  );
}

/** The commands up to `exit`, each with its name. */
function commandsOf(text: string): { name: string; node: Node }[] {
  const commands = [];
  for (const node of readNodes(text)) {
    const name = symbolOf(itemsOf(node, 'a command in brackets', 1)[0], 'a command');
    if (name === 'exit') break;
    commands.push({ name, node });
  }
  return commands;
}

class ScriptReader {
  private readonly terms = new TermReader();
  private readonly variables: Located<string>[] = [];
  private readonly assertions: Statement[] = [];
  private readonly draft = emptyDraft();
  private readonly names: ReadonlyMap<string, string>;
  private checked = false;

  constructor(commands: ReturnType<typeof commandsOf>) {
    const declared = new Map<string, Place>();
    for (const { name, node } of commands) {
      const symbol = /^declare-(const|fun)$/.test(name) && itemsOf(node, 'a command')[1];
      if (symbol)
        checkLimit('variables', declared.set(symbolOf(symbol, 'a name'), symbol.at).size, symbol.at);
    }
    this.names = assignNames(declared, plainName, this.draft);
  }

  command(name: string, node: Node): void {
    if (name === 'declare-const') {
      const [, symbol, sort] = itemsOf(node, '(declare-const name Real)', 3, 3);
      this.declare(symbol, sort);
    } else if (name === 'declare-fun') {
      const [, symbol, parameters, sort] = itemsOf(node, '(declare-fun name () Real)', 4, 4);
      itemsOf(parameters, '(), since an unknown function is no polynomial', 0, 0);
      this.declare(symbol, sort);
    } else if (name === 'define-const') {
      const [, symbol, sort, body] = itemsOf(node, '(define-const name sort term)', 4, 4);
      this.define(symbol, [], sort, body);
    } else if (name === 'define-fun') {
      const [, symbol, parameters, sort, body] = itemsOf(
        node,
        '(define-fun name (parameters) sort term)',
        5,
        5,
      );
      this.define(symbol, itemsOf(parameters, 'a list of parameters'), sort, body);
    } else if (name === 'assert') this.assert(itemsOf(node, '(assert formula)', 2, 2)[1]);
    else if (name === 'check-sat') this.checked = true;
    else if (!IGNORED.test(name)) {
      throw new InputError(
        `the command ${quote(name)} is not supported: write one list of declarations and assertions`,
        node.at,
      );
    }
  }

  finish(): Draft {
    if (this.variables.length === 0)
      throw new InputError('expected a variable, as in (declare-const x Real)', START);
    const { variables, terms } = this;
    return {
      ...this.draft,
      variables,
      definitions: terms.definitions,
      statements: this.assertions,
      divisionWarning:
        'points where this divisor is 0 are left out, although SMT-LIB gives the quotient some value there',
    };
  }

  private declare(node: Node, sort: Node): void {
    const [symbol, { at }] = [symbolOf(node, 'a name'), node];
    sortOf(sort, ['Real']);
    const name = this.names.get(symbol)!;
    this.variables.push({ value: name, at });
    this.terms.define(symbol, { kind: 'name', name, at }, at);
  }

  private define(node: Node, list: readonly Node[], sort: Node, body: Node): void {
    const name = symbolOf(node, 'a name');
    const ofSort = sortOf(sort, ['Real', 'Bool']) === 'Real' ? asReal : asFormula;
    const parameters = list.map((parameter) => {
      const [symbol, parameterSort] = itemsOf(parameter, '(name sort)', 2, 2);
      sortOf(parameterSort, ['Real', 'Bool']);
      return symbolOf(symbol, 'a name');
    });
    if (new Set(parameters).size < parameters.length)
      throw new InputError(`${quote(name)} has two parameters of one name`, node.at);
    this.terms.define(
      name,
      parameters.length > 0 ? { parameters, body } : ofSort(this.terms.read(body), body.at),
      node.at,
    );
  }

  private assert(formula: Node): void {
    if (this.checked) {
      throw new InputError(
        'an assertion after check-sat starts a second problem: write one problem a file',
        formula.at,
      );
    }
    this.assertions.push(asFormula(this.terms.read(formula), formula.at));
  }
}

export function readSmtlib(text: string): Draft {
  const commands = commandsOf(text);
  const reader = new ScriptReader(commands);
  for (const { name, node } of commands) reader.command(name, node);
  return reader.finish();
}
