import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders that may touch files, clocks, processes and terminals. All others are the core. */
const OUTER = ['cli', 'io', 'jest', 'grade', 'course'];

/** The core, lowest layer first. A layer imports only from those before it. */
const LAYERS = [
  ['model'],
  ['text'],
  ['expression', 'engines'],
  ['machines'],
  ['exercise'],
  ['cases'],
  ['prove'],
  ['judge'],
  ['report'],
  ['page', 'verify', 'shortest', 'translate'],
];

const TESTS = ['**/*.test.ts', 'test/**'];

function layerRules(folder, forbidden) {
  const patterns = [
    { regex: '^node:', message: 'The core does no I/O, so that it also runs in a browser.' },
    { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'Imports point down the pipeline.' },
  ];
  return {
    files: [`src/${folder}/**/*.ts`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', 'process', 'console', 'Date', 'performance', 'Buffer'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  };
}

export default tseslint.config(
  { ignores: ['dist', 'src/generated', 'coverage', 'bench/.build'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-control-regex': 'off' },
  },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  LAYERS.flatMap((layer, index) =>
    layer.map((folder) =>
      layerRules(folder, [
        ...LAYERS.slice(index + 1).flat(),
        ...OUTER,
        ...(folder === 'translate' ? [] : ['translate']),
      ]),
    ),
  ),
  // The page's script has a screen to keep responsive, and so a clock.
  {
    files: ['src/page/app/**/*.ts'],
    ignores: TESTS,
    rules: { 'no-restricted-globals': ['error', 'process', 'console', 'Buffer', 'fetch'] },
  },
);
