// The spellings of operators, and what to say about those that have no place in a problem.

const SPELLINGS: Readonly<Record<string, string>> = {
  '+': '+ ＋',
  '-': '- − – — ‒ ‐ ‑ －',
  '*': '* .* · ⋅ ∙ × ∗ \u2062 \\cdot \\times \\ast',
  '/': '/ ./ ÷ ∕ ⁄ \\div',
  '//': '//',
  '^': '^ ** .^ ˆ',
  '=': '= == ＝',
  '!=': '!= <> ≠ =\u0338 ~= /= =/= =!= \\ne \\neq \\not=',
  '<': '< \\lt',
  '>': '> \\gt',
  '<=': '<= =< ≤ ⩽ ≦ \\le \\leq \\leqslant',
  '>=': '>= ≥ ⩾ ≧ \\ge \\geq \\geqslant',
  '±': '± \\pm',
  '(': '(',
  ')': ')',
  '[': '[',
  ']': ']',
  '{': '{ \\{',
  '}': '} \\}',
  ',': ',',
  ':': ':',
  ':=': ':= ≔',
  ';': ';',
  '&': '&',
  '&&': '&& ∧ and And AND \\land \\wedge',
  '||': '|| ∨ or Or OR \\lor \\vee',
  '|': '| \\vert \\lvert \\rvert',
  '!': '! ¬ ~ \\neg \\lnot',
  '∈': '∈ \\in',
  '\\frac': '\\frac \\dfrac \\tfrac',
  '\n': '\n \\\\',
  ' ': '$ \\[ \\] \\( \\) \\, \\; \\: \\! \\quad \\qquad \\left \\right \\big \\Big \\bigl \\bigr \\Bigl \\Bigr',
};

/** Signs and commands for functions. A name is one only if the problem gives it no other meaning. */
export const FUNCTION_SIGNS: ReadonlyMap<string, string> = new Map([
  ['√', 'sqrt'],
  ['∛', 'cbrt'],
  ...['sqrt', 'sin', 'cos', 'tan', 'cot', 'sec', 'csc'].map((name) => [`\\${name}`, name] as const),
]);

const REFUSED: readonly (readonly [string, string])[] = [
  ['=>', "'=>' may compare or imply: write >=, or 'not A or B'"],
  ['∓ \\mp', 'a choice of sign is not supported: for f = ±g write f^2 = g^2'],
  [
    '... … \\dots \\ldots \\cdots',
    "'...' is not read: write out every term; a line that ends in an operator goes on without a mark",
  ],
  ['%', "unexpected '%': a comment starts with #"],
  ['_', "unexpected '_': write a subscript of letters or digits right after its name, as in x_1^2"],
  ['½ ⅓ ⅔ ¼ ¾', 'write this fraction with a slash, as in 1/2'],
  ['\x1b', "unexpected escape character: remove the terminal's colour codes"],
];

/** Each spelling's plain symbol; a space stands for what is skipped. */
export const SYMBOLS: ReadonlyMap<string, string> = new Map(
  Object.entries(SPELLINGS).flatMap(([plain, all]) => all.split(' ').map((spelling) => [spelling, plain])),
);

export const REFUSALS: ReadonlyMap<string, string> = new Map(
  REFUSED.flatMap(([all, advice]) => all.split(' ').map((spelling) => [spelling, advice])),
);

export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

const RELATIONS: ReadonlySet<string> = new Set(['=', '!=', '<', '>', '<=', '>=']);

export const isRelation = (symbol: string): symbol is '=' | '!=' | '<' | '>' | '<=' | '>=' =>
  RELATIONS.has(symbol);

/** How a symbol changes the number of open brackets. */
export const depthChange = (symbol: string): number =>
  CLOSERS.has(symbol) ? 1 : symbol === ')' || symbol === ']' || symbol === '}' ? -1 : 0;
