/** Holds a file against its schema, and words ajv's errors for an instructor. */
import type { ErrorObject, ValidateFunction } from 'ajv';
import { Mistake } from '../model/diagnostic';
import { suggest } from '../text/suggest';
import { latinLetters } from '../text/typography';
import { grouped, listed, quoted } from '../text/words';
import { unknownKeyHint, wrongTypeHint } from './key-hints';
import type { Path, YamlFile } from './yaml-file';
import { checkTraps } from './yaml-traps';

export interface Validated<T> {
  /** What is left once the invalid pieces are taken out. It may lack required keys. */
  readonly data: Partial<T>;
  /** Whether something at or under `path` was taken out, so that follow-on errors are noise. */
  damaged(path: Path): boolean;
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a map of keys and values',
};

function wrongType(name: string, { params, data }: ErrorObject, path: Path): Mistake {
  const types = String(params.type).split(',');
  const wanted = types.filter(
    (type) => !types.includes('string') || !['number', 'boolean'].includes(type),
  );
  const hint =
    typeof data === 'object' && types.includes('string')
      ? 'If this is text that starts with [ or { or holds ": ", put it in quotes.'
      : wanted.join() === 'array'
        ? 'Write a list in brackets, as in [a, b].'
        : undefined;
  return new Mistake(
    'wrong-type',
    `${name} must be ${listed(
      wanted.map((type) => TYPE_NAMES[type]),
      'or',
    )}.`,
    wrongTypeHint(path, data) ?? hint,
  );
}

function explain(error: ErrorObject, path: Path): Mistake {
  const { keyword, params, parentSchema, data } = error;
  const key = path.findLast((step) => !/^\d+$/.test(String(step)));
  const name = key === undefined ? 'The file' : quoted(String(key));
  switch (keyword) {
    case 'additionalProperties': {
      const written = latinLetters(String(path.at(-1)));
      const known = Object.keys(parentSchema?.properties);
      return new Mistake(
        'unknown-key',
        `There is no key ${name} here.`,
        unknownKeyHint(written, known) ?? suggest(written, known),
      );
    }
    case 'required': {
      const hint =
        path.length === 0 ? 'Add it. If this file is a library, name it *.lib.yaml.' : 'Add it.';
      return new Mistake('missing-key', `${name} needs the key "${params.missingProperty}".`, hint);
    }
    case 'enum':
      return new Mistake(
        'bad-value',
        `${name} cannot be ${quoted(String(data))}.`,
        suggest(String(data), params.allowedValues),
      );
    case 'type':
      return wrongType(name, error, path);
    case 'minItems':
      return new Mistake(
        'bad-value',
        `${name} cannot be an empty list.`,
        'Add an item, or remove the key.',
      );
    case 'minimum':
      return new Mistake('bad-value', `${name} must be at least ${grouped(params.limit)}.`);
    default:
      return new Mistake('bad-value', `${name} is past its limit of ${grouped(params.limit)}.`);
  }
}

/** A list with a hole would shift its items, so a bad item takes the whole list with it. */
function remove(root: unknown, path: Path): void {
  let holder = root as Record<string, unknown> | undefined;
  let last: [Record<string, unknown>, string] | undefined;
  for (const step of path) {
    if (typeof holder !== 'object') return;
    if (!Array.isArray(holder)) last = [holder, String(step)];
    holder = holder[step] as typeof holder;
  }
  if (last) delete last[0][last[1]];
}

export function validate<T>(file: YamlFile, validator: ValidateFunction): Validated<T> | undefined {
  if (file.data === undefined) return undefined;
  const removed: Path[] = checkTraps(file);
  for (const path of removed) remove(file.data, path);
  const errors = validator(file.data)
    ? []
    : validator.errors!.filter(({ keyword }) => keyword !== 'if');
  for (const error of errors) {
    const path = error.instancePath
      .split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
    const unknownKey = error.keyword === 'additionalProperties';
    if (unknownKey) path.push(error.params.additionalProperty);
    file.report(
      path,
      explain(error, path),
      unknownKey || error.keyword === 'required' ? 'key' : 'value',
    );
    if (path.length > 0) removed.push(path);
  }
  if (typeof file.data !== 'object' || Array.isArray(file.data)) return undefined;
  for (const path of removed) remove(file.data, path);
  return {
    data: file.data as Partial<T>,
    damaged: (path) =>
      removed.some((gone) => path.every((step, index) => String(step) === String(gone[index]))),
  };
}
