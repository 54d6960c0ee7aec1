import { type Diagnostic, hasErrors } from '../model/diagnostic';
import type { Parsed } from '../model/machine';

export interface Position {
  readonly line: number;
  readonly column?: number;
}

const MAX_DIAGNOSTICS = 50;
const SOURCE_WIDTH = 120;

/** Collects the problems of one file, so that a single pass reports them all. */
export class Diagnostics {
  readonly items: Diagnostic[] = [];
  private readonly seen = new Set<string>();

  constructor(
    readonly file: string,
    private readonly lines: readonly string[] = [],
  ) {}

  error(at: Position, code: string, message: string, hint?: string): void {
    this.add('error', at, code, message, hint);
  }

  warning(at: Position, code: string, message: string, hint?: string): void {
    this.add('warning', at, code, message, hint);
  }

  get failed(): boolean {
    return hasErrors(this.items);
  }

  /** The problems in file order, with the program if there is no error among them. */
  finish<P>(build: () => P): Parsed<P> {
    const program = this.failed ? undefined : build();
    return { program: this.failed ? undefined : program, diagnostics: this.sorted() };
  }

  sorted(): Diagnostic[] {
    return this.items.sort((a, b) => a.line - b.line || a.column - b.column);
  }

  private add(
    severity: Diagnostic['severity'],
    { line, column = 1 }: Position,
    code: string,
    message: string,
    hint?: string,
  ): void {
    // The cap must never hide the only error behind warnings.
    if (this.items.length >= MAX_DIAGNOSTICS && (severity === 'warning' || this.failed)) return;
    const key = `${line}:${column}:${message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    const diagnostic: Diagnostic = { severity, code, message, file: this.file, line, column };
    if (hint !== undefined) diagnostic.hint = hint;
    const text: string | undefined = this.lines[line - 1];
    if (text?.trim()) {
      const from = text.length > SOURCE_WIDTH ? Math.max(0, column - SOURCE_WIDTH / 2) : 0;
      diagnostic.source = text.slice(from, from + SOURCE_WIDTH);
      if (from > 0) diagnostic.sourceColumn = from + 1;
    }
    this.items.push(diagnostic);
  }
}

/** An error that concerns a file as a whole. */
export function fileError(file: string, code: string, message: string, hint?: string): Diagnostic {
  return { severity: 'error', code, message, file, line: 1, column: 1, ...(hint && { hint }) };
}
