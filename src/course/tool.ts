/** The copy of tapemark that a course ships: the single-file build, laid out as in the package. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { license, name, version } from '../../package.json';
import { bundledExercises } from '../io/exercises';
import { causeOf } from '../io/files';
import { UsageError } from '../io/usage-error';
import type { PlannedFile } from './plan';

export const TOOL = '.tapemark';
const COMMAND = 'dist/cli.js';
export const TOOL_COMMAND = `${TOOL}/${COMMAND}`;
/** A bundle has it in plain sight, since a host may not pack hidden folders. */
const GRADER = 'tapemark';
export const GRADER_COMMAND = `${GRADER}/${COMMAND}`;
export const TOOL_SCHEMA = `${TOOL}/schemas/exercise.schema.json`;

const TO_RUN = ['LICENSE', 'dist/THIRD-PARTY-NOTICES.txt', COMMAND, 'dist/tapemark.js'];
const TO_EDIT_AND_TEST = [
  'dist/index.js',
  'dist/jest-dependencies.js',
  'dist/jest-transform.js',
  'jest-preset.js',
  'schemas/exercise.schema.json',
];

export const jsonContent = (data: object): string => `${JSON.stringify(data, undefined, 2)}\n`;

function copy(file: string, folder: string): PlannedFile {
  try {
    const content = readFileSync(join(dirname(bundledExercises()), file));
    return { path: `${folder}/${file}`, content, executable: file === COMMAND };
  } catch (error) {
    throw new UsageError(
      `The file ${file} of this copy of tapemark cannot be read: ${causeOf(error)}.`,
      'Run init from a full installation.',
    );
  }
}

function copies(files: readonly string[], folder: string): PlannedFile[] {
  const manifest = { name, version, license, type: 'commonjs', main: 'dist/index.js' };
  return [
    { path: `${folder}/package.json`, content: jsonContent(manifest) },
    ...files.map((file) => copy(file, folder)),
  ];
}

export const courseTool = (): PlannedFile[] => copies([...TO_RUN, ...TO_EDIT_AND_TEST], TOOL);
export const graderTool = (): PlannedFile[] => copies(TO_RUN, GRADER);
