// The items of the native format, added to a draft.
import { readStatement } from '../syntax/comparisons.js';
import { Cursor } from '../text/cursor.js';
import type { Draft } from '../syntax/draft.js';
import { readDefinition } from './definitions.js';
import { withTolerances } from './tolerances.js';
import { isFunctionName } from '../syntax/expression.js';
import { InputError } from '../input-error.js';
import { doubtEquationNumber, doubtListMark, doubtLostPowers, doubtSharedBounds } from './doubts.js';
import { isDefinition, isSetting } from './items.js';
import { naturalOrder } from '../text/names.js';
import { type Setting, applySetting, readVariables, refuseBareKeyword, splitSetting } from './settings.js';
import type { Token } from '../text/tokenize.js';
import { Vocabulary } from './vocabulary.js';

/** A file gives each setting once, and so do the lines added to it, which come later and replace it. */
function refuseRepeats(settings: readonly Setting[]): void {
  const seen = new Set<string>();
  for (const { keyword, at } of settings) {
    const key = `${keyword} ${at.origin === undefined}`;
    if (seen.has(key)) throw new InputError(`'${keyword}:' is given twice: keep one`, at);
    seen.add(key);
  }
}

function definedNames(items: readonly Token[][], draft: Draft): Map<string, 'constant' | 'polynomial'> {
  const defined = new Map<string, 'constant' | 'polynomial'>(
    draft.definitions.map(({ name }) => [name, 'polynomial']),
  );
  const isFixed = (name: string, own: string): boolean =>
    defined.has(name)
      ? defined.get(name) === 'constant'
      : name === own || name === 'pi' || isFunctionName(name);
  for (const item of items.filter(isDefinition)) {
    const varies = item.slice(3).some((token) => token.kind === 'name' && !isFixed(token.text, item[1].text));
    defined.set(item[1].text, varies ? 'polynomial' : 'constant');
  }
  return defined;
}

/** Afterwards the draft has its variables: those declared, or else those that occur, in natural order. */
export function readItems(items: readonly Token[][], draft: Draft): void {
  const settings = items.filter(isSetting).map(splitSetting);
  refuseRepeats(settings);
  for (const setting of settings)
    if (setting.keyword === 'variables') draft.variables = readVariables(setting);

  const declared = draft.variables?.map((variable) => variable.value);
  const defined = definedNames(items, draft);
  const vocabulary = new Vocabulary(declared, defined, draft);

  for (const [i, item] of items.entries()) {
    if (!isSetting(item)) doubtEquationNumber(item, draft);
    if (isSetting(item)) applySetting(splitSetting(item), draft, vocabulary);
    else if (isDefinition(item))
      draft.definitions.push(readDefinition(withTolerances(item, draft), vocabulary));
    else {
      if (!declared?.includes(item[0].text) && !defined.has(item[0].text)) refuseBareKeyword(item);
      vocabulary.refuseBareDefinition(item);
      if (item[0].origin === undefined && item[0].line !== items[i - 1]?.at(-1)!.line)
        doubtListMark(item, draft);
      doubtSharedBounds(item, (name) => defined.get(name) === 'constant', draft);
      draft.statements.push(
        readStatement(new Cursor(vocabulary.resolve(withTolerances(item, draft))), draft),
      );
    }
  }
  doubtLostPowers(vocabulary.found, draft);
  draft.variables ??= [...vocabulary.found]
    .map(([value, at]) => ({ value, at }))
    .sort((a, b) => naturalOrder(a.value, b.value));
}
