import type { Dialect } from '../model/machine';
import type { Definitions } from './definitions';
import type { Path, YamlFile } from './yaml-file';

/** What the readers of a part's keys share. They report what is wrong and then return nothing. */
export interface Reader {
  readonly file: YamlFile;
  readonly definitions: Definitions;
  /** Left out if the machine or its options are wrong. */
  readonly dialect?: Dialect;
  /** Whether the schema already rejected something at or under the path. */
  damaged(path: Path): boolean;
}

/** The items, or nothing if any is missing. */
export function allOf<T>(items: readonly (T | undefined)[]): T[] | undefined {
  return items.every((item) => item !== undefined) ? (items as T[]) : undefined;
}
