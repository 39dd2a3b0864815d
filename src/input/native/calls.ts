// Calls by which computer algebra systems write a relation, a fraction or a list of equations, in plain tokens.
import { InputError, quote } from '../input-error.js';
import { endsOperand } from '../syntax/expression.js';
import { depthChange, isRelation } from '../text/symbols.js';
import type { Token } from '../text/tokenize.js';

/** The plain symbols for its opening bracket, for each comma and for its closing bracket. */
interface Call {
  readonly open: string;
  readonly comma: string;
  readonly close: string;
  readonly operands?: number;
}

const relation = (symbol: string): Call => ({ open: '(', comma: symbol, close: ')', operands: 2 });
const IDEAL: Call = { open: '(', comma: '= 0 &&', close: '= 0 )' };

const CALLS: ReadonlyMap<string, Call> = new Map(
  Object.entries({
    Eq: relation('='),
    Equal: relation('='),
    Ne: relation('!='),
    Unequal: relation('!='),
    Lt: relation('<'),
    Less: relation('<'),
    Gt: relation('>'),
    Greater: relation('>'),
    Le: relation('<='),
    LessEqual: relation('<='),
    Ge: relation('>='),
    GreaterEqual: relation('>='),
    Rational: { open: '( (', comma: ') / (', close: ') )', operands: 2 },
    Integer: { open: '(', comma: ',', close: ')', operands: 1 },
    ideal: IDEAL,
    Ideal: IDEAL,
  }),
);
/** These two words are also operators. */
const JUNCTIONS: ReadonlyMap<string | undefined, Call> = new Map([
  ['And', { open: '( (', comma: ') && (', close: ') )' }],
  ['Or', { open: '( (', comma: ') || (', close: ') )' }],
]);

const opens = (token: Token | undefined): boolean => token?.text === '(' || token?.text === '[';
const holdsRelation = (call: Call): boolean => call.comma.split(' ').some(isRelation);

/** A name that the problem also uses without brackets is one of its own. */
export function withoutCalls(tokens: readonly Token[], declared: readonly string[] = []): readonly Token[] {
  const isCandidate = ({ kind, text }: Token): boolean => kind === 'name' && CALLS.has(text);
  if (!tokens.some((token) => isCandidate(token) || JUNCTIONS.has(token.written))) return tokens;
  const own = new Set([
    ...declared,
    ...tokens.filter((t, i) => isCandidate(t) && !opens(tokens[i + 1])).map((t) => t.text),
  ]);
  const plain: Token[] = [];
  const open: { name: Token; call: Call; depth: number; operands: number; closer: string }[] = [];
  const emit = (symbols: string, at: Token): void => {
    for (const text of symbols.split(' '))
      plain.push({ ...at, text, written: undefined, kind: text === '0' ? 'number' : 'symbol' });
  };
  let depth = 0;
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    const inner = open.at(-1);
    const isCall = isCandidate(token) && !own.has(token.text);
    const startsStatement = i === 0 || !endsOperand(tokens[i - 1]) || /^not$/i.test(tokens[i - 1].text);
    const isJunction =
      token.kind === 'symbol' && startsStatement && opens(tokens[i + 1]) && !tokens[i + 1].spaced;
    const call = isCall ? CALLS.get(token.text) : isJunction ? JUNCTIONS.get(token.written) : undefined;
    if (inner?.name.kind === 'name' && (isRelation(token.text) || (call && holdsRelation(call))))
      throw new InputError(`expected polynomials in ${quote(inner.name.text)}, got a relation`, token);
    if (call) {
      // `I = ideal(…)` only gives it a name.
      if (call === IDEAL && isNaming(plain)) plain.length -= 2;
      const closer = tokens[++i].text === '(' ? ')' : ']';
      open.push({ name: token, call, depth: ++depth, operands: 1, closer });
      emit(call.open, token);
    } else if (inner?.depth === depth && token.text === ',') {
      inner.operands++;
      emit(inner.call.comma, token);
    } else if (inner?.depth === depth && token.text === inner.closer) {
      const { operands = inner.operands, close } = inner.call;
      if (operands !== inner.operands)
        throw new InputError(
          `expected ${operands} operands for ${quote(inner.name.text)}, got ${inner.operands}`,
          inner.name,
        );
      emit(close, token);
      open.pop();
      depth--;
    } else {
      depth += depthChange(token.text);
      if (inner && depth < inner.depth) break;
      plain.push(token);
    }
  }
  if (open.length > 0)
    throw new InputError(
      `this ${quote(`${open[0].name.written ?? open[0].name.text}(`)} is never closed`,
      open[0].name,
    );
  return plain;
}

/** Whether the tokens end in a line that so far has only `name =`. */
function isNaming(tokens: readonly Token[]): boolean {
  const [before, name, symbol] = [tokens.at(-3)?.text ?? ';', tokens.at(-2), tokens.at(-1)?.text];
  return (before === ';' || before === '\n') && name?.kind === 'name' && (symbol === '=' || symbol === ':=');
}
