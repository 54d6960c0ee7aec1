import type { Diagnostic } from '../model/diagnostic';
import { printable } from '../text/words';
import { PLAIN, type Style } from './style';

/** `file:line:column: error: message`, then the line with a caret, then the way out. */
export function diagnosticLines(diagnostic: Diagnostic, style: Style = PLAIN): string[] {
  const { severity, message, file, line, column, hint, source, sourceColumn = 1 } = diagnostic;
  const label = (severity === 'error' ? style.red : style.yellow)(severity);
  const place = file === '' ? '' : `${printable(file)}:${line}:${column}: `;
  const lines = [`${place}${label}: ${printable(message)}`];
  if (source !== undefined) {
    const lead = `${line} | ${sourceColumn > 1 ? '…' : ''}`;
    const before = printable(lead + source.slice(0, column - sourceColumn));
    lines.push(
      `  ${printable(lead + source).trimEnd()}`,
      `  ${' '.repeat([...before].length)}${style.red('^')}`,
    );
  }
  if (hint !== undefined) lines.push(`  ${printable(hint)}`);
  return lines;
}

export function diagnosticsText(diagnostics: readonly Diagnostic[], style: Style = PLAIN): string {
  return diagnostics.map((each) => `${diagnosticLines(each, style).join('\n')}\n`).join('');
}
