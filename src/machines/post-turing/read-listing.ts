/** A Post-Turing file as statements, with every jump resolved. */
import { Mistake } from '../../model/diagnostic';
import type { FeatureUse, SymbolUse } from '../../model/program';
import { BLANK } from '../../model/tape';
import type { Diagnostics } from '../../text/diagnostics';
import type { TextFile } from '../../text/read-text';
import { quoted } from '../../text/words';
import { type LabelledLine, readLabelledLines } from '../shared/labelled-lines';
import { type Label, Labels } from '../shared/labels';
import type { Conventions, Statement } from './instruction';
import { KEYWORDS, parseStatement, resemblesInstruction } from './parse-statement';

export interface Entry {
  readonly statement: Statement;
  readonly line: number;
  /** The index of the entry that a jump leads to. The number of entries is the stop. */
  readonly destination: number;
}

export interface Listing {
  readonly lines: readonly string[];
  readonly entries: readonly Entry[];
  /** The first use of each non-blank symbol. */
  readonly symbols: readonly SymbolUse[];
  readonly features: readonly FeatureUse[];
}

type Unresolved = Omit<Entry, 'destination'>;

function attempt(
  source: Omit<LabelledLine, 'labels'>,
  conventions: Conventions,
): Statement | Mistake {
  try {
    return parseStatement(source, conventions);
  } catch (error) {
    if (error instanceof Mistake) return error;
    throw error;
  }
}

function symbolsNamed(entries: readonly Unresolved[]): SymbolUse[] {
  const uses = new Map<string, SymbolUse>();
  for (const { statement, line } of entries) {
    if ('symbol' in statement && !uses.has(statement.symbol)) {
      uses.set(statement.symbol, { symbol: statement.symbol, line });
    }
  }
  return [...uses.values()];
}

/** A program that never names the blank, but names what another course calls it, may mean that. */
function warnOfOtherBlank(
  uses: readonly SymbolUse[],
  { alphabet, blank }: Conventions,
  problems: Diagnostics,
): void {
  if (uses.some(({ symbol }) => symbol === BLANK)) return;
  const use = uses.find(({ symbol }) => /^[0bB]$/.test(symbol) && !alphabet.includes(symbol));
  if (!use) return;
  const message = `${use.symbol} is an ordinary symbol here: the blank is ${blank}.`;
  const hint = `If you mean the blank, write ${blank}, or set the option blank to ${use.symbol}.`;
  problems.warning(use, 'not-the-blank', message, hint);
}

function isMacro({ operation, repeat }: Statement): boolean {
  return operation === 'macro' || operation === 'goto' || repeat !== undefined;
}

export function readListing(
  file: TextFile,
  conventions: Conventions,
  problems: Diagnostics,
): Listing {
  const isInstruction = (text: string): boolean =>
    !(attempt({ text, line: 1, column: 1 }, conventions) instanceof Mistake);
  const notation = { keywords: KEYWORDS, isInstruction, resemblesInstruction };
  const labels = new Labels<number>(problems);
  const numbered = new Map<number, number>();
  const found: Unresolved[] = [];
  for (const source of readLabelledLines(file, notation, problems)) {
    const { line, column, number } = source;
    for (const label of source.labels) labels.define(label, found.length);
    if (number !== undefined && !numbered.has(number)) numbered.set(number, found.length);
    if (source.text === '') continue;
    const result = attempt(source, conventions);
    if (result instanceof Mistake) {
      const at = { line, column: column + (result.offset ?? 0) };
      problems.error(at, result.code, result.message, result.hint);
    } else {
      found.push({ statement: result, line });
    }
  }
  if (found.length === 0 && !problems.failed) {
    const hint = 'Write one instruction a line, such as PRINT 1.';
    problems.error({ line: 1 }, 'empty-program', 'The file has no instructions.', hint);
  }

  const resolve = (target: Label): number => {
    const isNumber = /^\d+$/.test(target.name);
    const place = labels.find(target.name) ?? (isNumber ? numbered.get(+target.name) : undefined);
    if (place !== undefined) return place;
    if (isNumber && numbered.size === 0) {
      const message = `No line has the label or the number ${quoted(target.name)}.`;
      problems.error(target, 'bad-target', message, 'Label the line, as in [A], and jump to A.');
    } else {
      labels.warnOfMissing(target);
    }
    return found.length;
  };
  const entries = found.map(({ statement, line }) => {
    const target = 'target' in statement ? statement.target : undefined;
    return { statement, line, destination: target ? resolve(target) : found.length };
  });
  const symbols = symbolsNamed(found);
  warnOfOtherBlank(symbols, conventions, problems);
  return {
    lines: file.lines,
    entries,
    symbols: symbols.filter(({ symbol }) => symbol !== BLANK),
    features: found
      .filter(({ statement }) => isMacro(statement))
      .map(({ line }) => ({ feature: 'macros', line })),
  };
}
