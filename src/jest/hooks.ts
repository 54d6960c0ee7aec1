/** What the preset plugs into Jest. */
import { dirname, relative, resolve, sep } from 'node:path';
import { DEFAULT_EXERCISES, exerciseId } from '../io/exercises';
import { slashed } from '../io/files';
import { DEFAULT_SOLUTIONS } from '../io/solutions';
import { MACHINES } from '../machines/registry';

const SOLUTION_EXTENSIONS = [
  ...new Set([...MACHINES.flatMap(({ extensions }) => extensions), 'txt']),
];

/** An exercise file becomes one call. Only paths go into the code, never the file's text. */
export const transformer = {
  process(
    _text: string,
    path: string,
    { config }: { config: { rootDir: string } },
  ): { code: string } {
    const [bundle, file, root] = [__filename, path, config.rootDir].map((each) =>
      JSON.stringify(each),
    );
    return { code: `require(${bundle}).describeExerciseFile(${file}, ${root});` };
  },
};

/** Tells `--watch` and `--onlyChanged` that an exercise depends on its solution and its libraries. */
export const dependencyExtractor = {
  extract(text: string, path: string, standard: (text: string) => Iterable<string>): Set<string> {
    const steps = path.split(sep);
    const anchor = steps.lastIndexOf(DEFAULT_EXERCISES);
    if (!/\.ya?ml$/.test(path) || anchor < 0) return new Set(standard(text));
    const solutions = resolve(
      steps.slice(0, anchor).join(sep) || sep,
      process.env.TAPEMARK_SOLUTIONS || DEFAULT_SOLUTIONS,
    );
    const id = exerciseId(path);
    const stems = [id, id.replace(/.*\//, '')].map((name) =>
      slashed(relative(dirname(path), resolve(solutions, name))),
    );
    const libraries = text.match(/[^\s[,'"]{1,200}\.lib\.ya?ml/g) ?? [];
    // Jest drops the candidates that do not exist.
    return new Set(
      [
        ...stems.flatMap((stem) => SOLUTION_EXTENSIONS.map((extension) => `${stem}.${extension}`)),
        ...libraries,
      ].map((each) => `./${each}`),
    );
  },
};

/** The hooks are files beside the bundle, which the build writes. */
export function preset(): object {
  return {
    testMatch: [
      `**/${DEFAULT_EXERCISES}/**/*.{yaml,yml}`,
      '**/*.{test,spec}.{js,cjs}',
      '!**/*.lib.{yaml,yml}',
    ],
    moduleFileExtensions: ['js', 'cjs', 'json', 'node', 'yaml', 'yml', ...SOLUTION_EXTENSIONS],
    transform: { '\\.ya?ml$': resolve(__dirname, 'jest-transform.js') },
    dependencyExtractor: resolve(__dirname, 'jest-dependencies.js'),
  };
}
