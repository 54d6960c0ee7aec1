import type { Diagnostic } from './diagnostic';
import type { Program } from './program';
import type { Input } from './run';

export interface SourceFile {
  /** Shown in diagnostics; the format is told by content. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** `program` is there exactly if no diagnostic is an error. */
export interface Parsed<P = Program> {
  readonly program?: P;
  readonly diagnostics: Diagnostic[];
}

export interface OptionSpec {
  readonly description: string;
  /** The values allowed, where they can be listed. */
  readonly values?: readonly string[];
  /** Otherwise: what is wrong with a value ("must be one character"), if anything. */
  check?(value: string): string | undefined;
}

/** The options that were given, already checked. A list is joined by commas. */
export type Options = Readonly<Record<string, string | undefined>>;

/** A machine under one course's options. */
export interface Dialect {
  /** Never throws, whatever the bytes. */
  parse(source: SourceFile): Parsed;
  /** Throws a `Mistake` if the machine cannot start from the input. */
  checkInput(input: Input): void;
  /** Present on a machine with a tape. */
  readonly tape?: {
    /** Characters that stand for the blank in patterns and in `--tape`, besides `_`. */
    readonly blanks: readonly string[];
    /** The non-blank symbols, where the machine fixes them. */
    readonly symbols?: readonly string[];
  };
  /** Present on a machine with registers: a register's spelling in `State`, if it is one. */
  registerName?(name: string): string | undefined;
  /** Whether runs can accept, so that `accept` makes sense. */
  readonly accepts?: boolean;
}

/** Helps to make one-edit variants of a program's text. They can be made without it. */
export interface Vocabulary {
  /** Tokens that an edit can bring into a program that has none of them. */
  readonly words?: readonly string[];
  /** Tokens that only hold an instruction together, so that no edit moves them. */
  readonly keywords?: readonly string[];
  /** A token is replaced only by others that match the same of these, or also match none. */
  readonly kinds?: readonly RegExp[];
  /** Lines in which each character is a token. */
  readonly compact?: RegExp;
}

/** What `show` says of the notation, since a course holds no manual. */
export interface Primer {
  /** Lines with what they do. Together they are a program under the options. */
  readonly lines: readonly (readonly [code: string, meaning: string])[];
  readonly note: string;
}

export interface Machine {
  /** As written after `machine:`. */
  readonly name: string;
  readonly title: string;
  /** Usual file extensions, without the dot. New files get the first. */
  readonly extensions: readonly string[];
  /** What starts a comment line. */
  readonly comment: string;
  readonly options: Readonly<Record<string, OptionSpec>>;
  /** YAML text of the classes and functions that every exercise for this machine can use. */
  readonly library?: string;
  readonly vocabulary?: Vocabulary;
  primer?(options: Options): Primer;
  /** Throws a `Mistake` if options contradict each other. */
  configure(options: Options): Dialect;
}
