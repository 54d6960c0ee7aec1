/** The labels of S and Post-Turing, and where a jump to one leads. */
import type { Diagnostics, Position } from '../../text/diagnostics';
import { nearest } from '../../text/suggest';
import { latinLetters } from '../../text/typography';
import { quoted } from '../../text/words';

export interface Label extends Position {
  /** As typed, without brackets or colon. */
  readonly name: string;
}

/** The source of a pattern, for the `u` flag. It has no groups. */
export const LABEL_NAME = String.raw`[\p{L}\p{N}_][\p{L}\p{N}_']{0,63}`;

const TARGET = new RegExp(String.raw`^[[(<]?\s*(${LABEL_NAME})\s*[\])>]?$`, 'u');

/** Labels that people leave undefined on purpose, to stop. */
const EXIT = /^(E\d*|END|EXIT|HALT|STOP|DONE|FIN|FINE|FIM|ENDE)$/;

/** The label that follows GOTO, bare or in brackets. Nothing if the text is not one. */
export function readTarget(text: string): string | undefined {
  return TARGET.exec(text.trim())?.[1];
}

/** One spelling for a name, whatever its case, look-alike letters and subscripts. A1 is A. */
export function labelKey(name: string): string {
  return latinLetters(latinLetters(name.normalize('NFKC')).toUpperCase())
    .replace(/^(\p{L})_(?=\d+$)/u, '$1')
    .replace(/^(\p{L})1$/u, '$1');
}

/** The labels of a program or of one macro body, each with the place that it marks. */
export class Labels<Place> {
  /** A program that has both [a] and [A], or [A] and [A1], means two labels. */
  private readonly exact = new Map<string, Place>();
  private readonly byKey = new Map<string, Place>();

  constructor(private readonly problems: Diagnostics) {}

  /** Of two lines with one label the first counts. */
  define(label: Label, place: Place): void {
    if (this.exact.has(label.name)) {
      const message = `An earlier line has the label ${quoted(label.name)} too, so no jump comes here.`;
      this.problems.warning(label, 'duplicate-label', message, 'Rename one of them.');
      return;
    }
    this.exact.set(label.name, place);
    const key = labelKey(label.name);
    if (!this.byKey.has(key)) this.byKey.set(key, place);
  }

  find(name: string): Place | undefined {
    return this.exact.get(name) ?? this.byKey.get(labelKey(name));
  }

  /** A jump to a missing label stops the program. Warns unless the name says that this is meant. */
  warnOfMissing(target: Label): void {
    if (EXIT.test(labelKey(target.name))) return;
    const names = this.exact.size <= 200 && target.name.length > 2 ? this.exact.keys() : [];
    const near = nearest(target.name, names);
    this.problems.warning(
      target,
      'missing-label',
      `No line has the label ${quoted(target.name)}, so this jump stops the program.`,
      near === undefined ? 'To stop on purpose, jump to E.' : `Did you mean "${near}"?`,
    );
  }
}
