/** Rewrites an exercise without its hidden parts, and without all that only they use. */
import { stringify } from 'yaml';
import { parseSignature } from '../exercise/class-call';
import { asArray } from '../exercise/definitions';
import type { Exercise } from '../exercise/exercise';
import type { ExerciseFile, Library } from '../generated/exercise-file';
import { latinLetters } from '../text/typography';

const SECTIONS = ['classes', 'functions'] as const;
const INHERITED = ['for', 'where', 'given', 'expect'] as const;
const INHERITED_BY_ENTRY = ['limits', 'cases'] as const;

/** `A'`, `A_n` and `A1` all count as the name A: keeping too much is safe, and dropping too much is not. */
const namesIn = (text: string): string[] => latinLetters(text).match(/\p{L}+/gu) ?? [];

/** The names in the values of plain data. */
function mentions(data: unknown): string[] {
  if (typeof data === 'string') return namesIn(data);
  return Object.values(data ?? {}).flatMap(mentions);
}

const nameOf = (signature: string): string => namesIn(parseSignature(signature).name)[0];

type Definition = [signature: string, body: unknown];

const definitionsOf = (library: Library): Definition[] =>
  SECTIONS.flatMap((section) => Object.entries(library[section] ?? {}));

/** What is kept or dropped as a whole: one definition of the exercise, or one entry of `use`. */
interface Unit {
  readonly defines: readonly string[];
  readonly needs: readonly string[];
}

function unitOf(definitions: readonly Definition[]): Unit {
  return {
    defines: definitions.map(([signature]) => nameOf(signature)),
    needs: definitions.flatMap(([, body]) => mentions(body)),
  };
}

/** The names that `data` uses, directly or through the units. */
function namesUsed(data: unknown, units: readonly Unit[]): Set<string> {
  const used = new Set(mentions(data));
  // A set is iterated up to its last entry, including those that are added on the way.
  for (const name of used)
    for (const { defines, needs } of units)
      if (defines.includes(name)) needs.forEach((other) => used.add(other));
  return used;
}

/** The entries that `keep` accepts, or nothing if there are none. */
function only<T extends object>(map: T | undefined, keep: (key: string) => boolean): T | undefined {
  const entries = Object.entries(map ?? {}).filter(([key]) => keep(key));
  return entries.length > 0 ? (Object.fromEntries(entries) as T) : undefined;
}

/**
 * The YAML text, made from the file's data so that no comment is left either. `data` must have a
 * part that is not hidden. `librariesOf` gives all that one entry of `use` brings in.
 */
export function withoutHiddenParts(
  exercise: Exercise,
  data: ExerciseFile,
  librariesOf: (name: string) => readonly Library[],
): string {
  // Names and points that were left out depend on the other parts, so they are written in.
  const parts = exercise.parts.flatMap(({ hidden, name, points }, index) =>
    hidden ? [] : [{ name, ...data.parts![index], points }],
  );
  const inherited: Partial<ExerciseFile> = Object.fromEntries([
    ...INHERITED.map((key) => [key, parts.some((part) => !(key in part)) ? data[key] : undefined]),
    ...INHERITED_BY_ENTRY.map((key) => [
      key,
      only(data[key], (entry) => parts.some((part) => !(entry in (part[key] ?? {})))),
    ]),
  ]);
  const uses = asArray(data.use ?? []);
  const libraries = uses.map((name) => unitOf(librariesOf(name).flatMap(definitionsOf)));
  // A machine's own classes can be changed by redefining one that they are built on.
  const used = namesUsed(
    [inherited, parts.map((part) => ({ ...part, name: '' })), exercise.machine.library],
    [...definitionsOf(data).map((each) => unitOf([each])), ...libraries],
  );
  const isUsed = (signature: string): boolean => used.has(nameOf(signature));
  const use = uses.filter((_, at) => libraries[at].defines.some((name) => used.has(name)));
  const hiddenPoints = exercise.parts.filter(({ hidden }) => hidden).map(({ points }) => points);
  const copy = {
    ...data,
    ...inherited,
    use: use.length > 0 ? use : undefined,
    classes: only(data.classes, isUsed),
    functions: only(data.functions, isUsed),
    points: undefined,
    parts,
    withheld: [...hiddenPoints, exercise.withheld ?? 0].reduce((sum, each) => sum + each),
  };
  // As when an exercise is read, every scalar is text.
  const asText = (_key: unknown, value: unknown): unknown =>
    typeof value === 'number' ? String(value) : value;
  return stringify(copy, asText, {
    schema: 'failsafe',
    lineWidth: 0,
    aliasDuplicateObjects: false,
  });
}
