import type { Diagnostic } from '../../../model/diagnostic';
import { h } from '../dom';

/** The offending line, with the character at fault marked. */
function excerpt({ source, column, sourceColumn = 1 }: Diagnostic): HTMLElement | undefined {
  if (source === undefined) return undefined;
  const at = Math.max(0, column - sourceColumn);
  const [culprit = ' '] = source.slice(at);
  const before = (sourceColumn > 1 ? '…' : '') + source.slice(0, at);
  return h('pre', {}, before, h('mark', {}, culprit), source.slice(at + culprit.length));
}

export function diagnosticList(diagnostics: readonly Diagnostic[]): HTMLElement {
  const items = diagnostics.map((diagnostic) => {
    const { severity, message, file, line, hint } = diagnostic;
    return h(
      'li',
      { class: severity },
      h('p', {}, h('b', {}, severity === 'error' ? 'Error: ' : 'Warning: '), message),
      excerpt(diagnostic),
      hint && h('p', {}, hint),
      h('p', { class: 'note' }, `${file}, line ${line}`),
    );
  });
  return h('ul', { class: 'diagnostics' }, items);
}
