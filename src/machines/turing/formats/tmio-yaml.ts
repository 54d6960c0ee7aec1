/** The YAML of turingmachine.io, with every scalar kept as the text that was written. */
import {
  LineCounter,
  type Node,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  parseDocument,
  visit,
} from 'yaml';
import { Mistake } from '../../../model/diagnostic';
import type { Diagnostics, Position } from '../../../text/diagnostics';
import { plainYaml, refuseDeepNesting } from '../../../text/plain-yaml';
import { isTitle } from '../../../text/titles';
import { latinLetters } from '../../../text/typography';
import { quoted } from '../../../text/words';

export const TOP_KEYS = [
  'name',
  'source code',
  'input',
  'blank',
  'start state',
  'synonyms',
  'table',
];

/** The library says the first of any list key after another key. The site allows the second. */
const HARMLESS = /^Map comment with trailing content|^Comments must be separated/;

export interface Entry extends Position {
  /** A list is joined by commas, as the site's JavaScript does. */
  readonly key: string;
  /** Undefined for YAML's null. */
  readonly value?: Node;
}

export function textOf(node: unknown): string | undefined {
  return isScalar(node) ? String(node.value ?? '') : undefined;
}

function isNull(node: unknown): boolean {
  return !node || (isScalar(node) && node.type === 'PLAIN' && /^(?:|~|null)$/.test(textOf(node)!));
}

/** Undoes what editors do, and empties the lines of a title. Lines keep their numbers. */
function cleaned(text: string): string {
  const lines = plainYaml(text.replace(/[‘’]/g, "'").replace(/[“”„]/g, '"')).split('\n');
  const top = lines.findIndex((line) => TOP_KEYS.includes(latinLetters(line).split(':')[0].trim()));
  const isAbove = (line: string, index: number): boolean =>
    index < top && !/^\s+\S/.test(lines[index + 1]) && isTitle(line.slice(0, 200), TOP_KEYS);
  return lines
    .map((line, index) => (/^```/.test(line) || isAbove(line, index) ? '' : line))
    .join('\n');
}

export class YamlDocument {
  readonly root?: Node;
  private readonly lines = new LineCounter();
  private readonly aliases = new Map<unknown, Node | undefined>();

  constructor(
    written: string,
    private readonly problems: Diagnostics,
  ) {
    const text = cleaned(written);
    try {
      refuseDeepNesting(text);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      problems.error({ line: 1 }, error.code, error.message, error.hint);
      return;
    }
    const document = parseDocument(text, {
      schema: 'failsafe',
      uniqueKeys: false,
      prettyErrors: false,
      lineCounter: this.lines,
    });
    const error = document.errors.find(({ message }) => !HARMLESS.test(message));
    if (error) {
      const hint = "Check the indentation, and put signs such as '#', '*' and '-' in quotes.";
      const message = `This is not valid YAML: ${error.message.slice(0, 200)}.`;
      problems.error(this.position(error.pos[0]), 'yaml-syntax', message, hint);
      return;
    }
    const anchors = new Map<string, Node>();
    visit(document, {
      Node: (_, node) => {
        if (isAlias(node)) this.aliases.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node);
      },
    });
    this.root = document.contents ?? undefined;
  }

  /** The entries of a map, with those that `<<` merges in. Nothing if the node is no map. */
  entries(node: Node | undefined, merges = true): Entry[] | undefined {
    if (!isMap(node)) return undefined;
    const own = new Map<string, Entry>();
    const merged: Entry[] = [];
    for (const pair of node.items) {
      const [written, value] = [this.resolved(pair.key), this.resolved(pair.value)];
      const at = this.position(((pair.key ?? node) as Node).range![0]);
      const items = isSeq(written) ? written.items.map((each) => this.resolved(each)) : [written];
      const key = items.map((each) => textOf(each) ?? '').join(',');
      const inherited = key === '<<' && merges ? this.entries(value, false) : undefined;
      if (own.has(key)) {
        const message = `${quoted(key)} is given twice.`;
        this.problems.error(at, 'duplicate-rule', message, 'Remove one of the two.');
      } else if (inherited) inherited.forEach((entry) => merged.push(entry));
      else own.set(key, { ...at, key, value: isNull(value) ? undefined : value });
    }
    return [...merged.filter(({ key }) => !own.has(key)), ...own.values()];
  }

  private resolved(node: unknown): Node | undefined {
    if (!isAlias(node)) return (node ?? undefined) as Node | undefined;
    const target = this.aliases.get(node);
    if (!target) {
      const message = `${quoted(`*${node.source}`)} refers to nothing.`;
      this.problems.error(
        this.position(node.range![0]),
        'yaml-syntax',
        message,
        "Write '*' in quotes.",
      );
    }
    return target;
  }

  private position(offset: number): Position {
    const { line, col } = this.lines.linePos(offset);
    return { line: line || 1, column: col || 1 };
  }
}

/**
 * The program inside an exported document, or else the text itself. A `|` block keeps its place,
 * so that its lines are the file's.
 */
export function unwrapExport(text: string, problems: Diagnostics): { text: string; own: boolean } {
  if (!/^ *source.code *:/m.test(latinLetters(text))) return { text, own: true };
  const document = new YamlDocument(text, problems);
  const source = document
    .entries(document.root)
    ?.find(({ key }) => latinLetters(key) === 'source code');
  if (!isScalar(source?.value)) return { text, own: true };
  const inner = textOf(source.value)!;
  if (source.value.type !== 'BLOCK_LITERAL') return { text: inner, own: false };
  const indent = /^ +(?=\S)/m.exec(text.split('\n').slice(source.line).join('\n'))?.[0] ?? '';
  return { text: '\n'.repeat(source.line) + inner.replace(/^(?=.)/gm, indent), own: true };
}
