/** The JSON in which morphett.info saves a program together with the settings of its page. */

export interface PageSettings {
  readonly start?: string;
  readonly oneWay?: boolean;
  readonly branches?: boolean;
}

/** Nothing if the text is no such save. */
export function unwrapSave(text: string): { program: string; page: PageSettings } | undefined {
  let save: Record<string, unknown>;
  try {
    save = JSON.parse(text);
  } catch {
    return undefined;
  }
  const { program, initialstate, variant } = save;
  if (typeof program !== 'string') return undefined;
  const kind = typeof variant === 'object' ? '' : String(variant);
  const start = typeof initialstate === 'string' ? initialstate.trim() : '';
  return {
    program: program.replace(/\r\n?/g, '\n'),
    page: { start: start || '0', oneWay: kind === '1', branches: kind === '2' },
  };
}
