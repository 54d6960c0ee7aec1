/** A YAML file as plain data in which every scalar is text, with the position of every piece. */
import {
  LineCounter,
  type Node,
  type ParsedNode,
  type YAMLError,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  parseDocument,
} from 'yaml';
import { type Diagnostic, Mistake, TOO_LARGE } from '../model/diagnostic';
import type { SourceFile } from '../model/machine';
import { Diagnostics, type Position, fileError } from '../text/diagnostics';
import { readText, unknownEncoding } from '../text/read-text';
import { grouped } from '../text/words';
import type { Site } from './exercise';
import { plainYaml, refuseDeepNesting } from '../text/plain-yaml';
import { reportSyntaxError } from './yaml-text';

export type Path = readonly (string | number)[];

const MAX_YAML_BYTES = 256 * 1024;
/** Counted with aliases written out. */
const MAX_NODES = 50_000;
const MAX_DEPTH = 40;

interface Located {
  readonly key?: Node;
  readonly value?: Node;
}

export class YamlFile {
  readonly problems: Diagnostics;
  /** Undefined if the file is not YAML. */
  data: unknown;
  private readonly counter = new LineCounter();
  private readonly nodes = new Map<string, Located>();
  private nodeCount = 0;

  private constructor(
    readonly path: string,
    readonly text: string,
    private readonly lines: readonly string[],
  ) {
    this.problems = new Diagnostics(path, lines);
  }

  static read(source: SourceFile): YamlFile | Diagnostic {
    if (source.bytes.length > MAX_YAML_BYTES) {
      return fileError(
        source.path,
        TOO_LARGE,
        `The file is larger than the limit of ${MAX_YAML_BYTES / 1024} KiB.`,
      );
    }
    const file = readText(source);
    if ('refusal' in file) return file.refusal;
    return file.garbled ? unknownEncoding(source.path) : YamlFile.parse(source.path, file.text);
  }

  static parse(path: string, text: string): YamlFile {
    const file = new YamlFile(path, plainYaml(text), text.split('\n'));
    try {
      file.load();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      file.problems.error(
        file.positionAt(error.offset ?? 0),
        error.code,
        error.message,
        error.hint,
      );
    }
    return file;
  }

  node(path: Path): Node | undefined {
    return this.nodes.get(path.join('\0'))?.value;
  }

  /** Where the value at `path` is, or its key. With `offset`, that far into its text. */
  position(path: Path, which: 'key' | 'value' = 'value', offset?: number): Position {
    const { key, value } = this.nodes.get(path.join('\0')) ?? {};
    const node = which === 'key' || !value || (key && !isScalar(value)) ? (key ?? value) : value;
    if (!node?.range)
      return path.length > 0 ? this.position(path.slice(0, -1), 'key') : { line: 1 };
    const written = this.text.slice(node.range[0], node.range[1]);
    const start = isScalar(node) && offset !== undefined ? written.indexOf(String(node.value)) : -1;
    return this.positionAt(node.range[0] + (start < 0 ? 0 : start + offset!));
  }

  positionAt(offset: number): Position {
    const { line, col } = this.counter.linePos(offset);
    return { line: Math.max(1, line), column: Math.max(1, line === 0 ? offset + 1 : col) };
  }

  report(path: Path, mistake: Mistake, which: 'key' | 'value' = 'value'): void {
    this.problems.error(
      this.position(path, which, mistake.offset),
      mistake.code,
      mistake.message,
      mistake.hint,
    );
  }

  /** The result of `action`, or nothing once its `Mistake` is reported. */
  attempt<T>(path: Path, action: () => T, which: 'key' | 'value' = 'value'): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      this.report(path, error, which);
      return undefined;
    }
  }

  site(path: Path): Site {
    return {
      diagnose: ({ code, message, hint }) => {
        const one = new Diagnostics(this.path, this.lines);
        one.error(this.position(path), code, message, hint);
        return one.items[0];
      },
    };
  }

  private load(): void {
    refuseDeepNesting(this.text);
    const document = parseDocument(this.text, {
      schema: 'failsafe',
      lineCounter: this.counter,
      prettyErrors: false,
      logLevel: 'silent',
    });
    const report = (error: YAMLError): void =>
      reportSyntaxError(error, this.text, this.positionAt(error.pos[0]), this.problems);
    // An unknown tag is only a warning to the library, but it swallows the text that it is made of.
    const errors = [
      ...document.errors,
      ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
    ];
    errors.forEach(report);
    if (errors.some(({ code }) => code !== 'DUPLICATE_KEY')) return;
    const convert = (node: ParsedNode | null, path: Path, key?: Node, depth = 0): unknown => {
      if (++this.nodeCount > MAX_NODES || depth > MAX_DEPTH) {
        const message = `With its aliases written out, the file passes the limit of ${grouped(MAX_NODES)} values or ${MAX_DEPTH} levels.`;
        throw new Mistake(
          TOO_LARGE,
          message,
          'Share definitions through "classes" and "functions".',
          node?.range[0],
        );
      }
      if (isAlias(node)) {
        const target = node.resolve(document) as ParsedNode | undefined;
        if (target) return convert(target, path, key, depth + 1);
        throw new Mistake(
          'yaml-syntax',
          'YAML reads a value that starts with * as an alias.',
          'Put the value in quotes.',
          node.range[0],
        );
      }
      this.nodes.set(path.join('\0'), { key, value: node ?? undefined });
      if (isSeq(node))
        return node.items.map((item, index) =>
          convert(item, [...path, index], undefined, depth + 1),
        );
      if (!isMap(node)) return String(node?.value ?? '');
      const entries = node.items.map((pair) => {
        const name = isScalar(pair.key)
          ? String(pair.key.value ?? '')
          : this.text.slice(pair.key?.range[0], pair.key?.range[1]);
        return [name, convert(pair.value, [...path, name], pair.key, depth + 1)];
      });
      return Object.fromEntries(entries);
    };
    this.data = document.contents === null ? {} : convert(document.contents, []);
  }
}
