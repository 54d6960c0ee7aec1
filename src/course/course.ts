/** The repository that students start from. */
import { devDependencies } from '../../package.json';
import type { Exercise } from '../exercise/exercise';
import { DEFAULT_SOLUTIONS } from '../io/solutions';
import { UsageError } from '../io/usage-error';
import { starterText } from '../judge/starter';
import { type Ci, WORKFLOWS } from './ci';
import { exerciseFiles, hasHiddenPart } from './exercise-files';
import type { Plan, PlannedFile } from './plan';
import { TOOL, TOOL_COMMAND, jsonContent, courseTool } from './tool';

/** `bin` makes `npx tapemark` run the shipped copy, with nothing installed. */
const MANIFEST = {
  name: 'tapemark-course',
  private: true,
  bin: { tapemark: TOOL_COMMAND },
  scripts: { check: `node ${TOOL_COMMAND} check`, test: 'jest' },
  devDependencies: { jest: devDependencies.jest },
};

const JEST_CONFIG = `module.exports = { preset: './${TOOL}/jest-preset.js' };\n`;

const solutionPath = ({ id, machine }: Exercise): string =>
  `${DEFAULT_SOLUTIONS}/${id}.${machine.extensions[0]}`;

const typedId = ({ id }: Exercise): string => (/^[\w./-]+$/.test(id) ? id : 'EXERCISE');

function starterFile(exercise: Exercise): string {
  if (exercise.parts.every(({ hidden }) => hidden)) return starterText(exercise);
  const pointer = `Examples and notation: npx --offline tapemark show ${typedId(exercise)}`;
  return starterText({
    ...exercise,
    statement: `${exercise.statement?.trim() ?? ''}\n\n${pointer}`,
  });
}

function readme(first: Exercise): string {
  const id = typedId(first);
  return `# Exercises

Each file in \`exercises/\` is a task. Write your program in the file of the same name in
\`solutions/\`. You need [Node.js](https://nodejs.org) 20 or later, and nothing else: the checker,
tapemark, is in \`${TOOL}/\`. Run these commands in this folder.

| Command | What it does |
| --- | --- |
| \`npx --offline tapemark list\` | Lists the exercises. |
| \`npx --offline tapemark show ${id}\` | Prints a task, with examples and the machine's notation. |
| \`npx --offline tapemark check ${id}\` | Checks one solution. |
| \`npx --offline tapemark check --watch\` | Checks all of them whenever you save. |
| \`npx --offline tapemark check --html report.html\` | Also writes a page that replays each failure. |
| \`npm install\`, then \`npm test\` | Runs the same checks in Jest. |

When a program fails, you get the smallest input on which it does, and a command that replays that
run step by step.

Keep one program for each exercise. Its file can have any extension.
`;
}

function projectFiles(first: Exercise): PlannedFile[] {
  const optional = {
    'README.md': readme(first),
    '.gitignore': 'node_modules\n/report.html\n/report.xml\n',
    // A CR after the first line of the command would break it.
    '.gitattributes': `/${TOOL}/** -text linguist-vendored\n`,
    '.vscode/extensions.json': jsonContent({ recommendations: ['redhat.vscode-yaml'] }),
  };
  return [
    { path: 'package.json', content: jsonContent(MANIFEST) },
    { path: 'jest.config.js', content: JEST_CONFIG },
    ...Object.entries(optional).map(([path, content]) => ({ path, content, optional: true })),
  ];
}

export function planCourse(exercises: readonly Exercise[], ci: Ci): Plan {
  const open = exercises.filter(({ parts }) => parts.some(({ hidden }) => !hidden));
  if (open.length === 0) {
    throw new UsageError(
      'Every part of these exercises is hidden, so students would have nothing to check.',
      'Give one of them a part that is not hidden.',
    );
  }
  return {
    files: [
      ...exerciseFiles(open, 'student'),
      ...exercises.map((each) => ({ path: solutionPath(each), content: starterFile(each) })),
      ...projectFiles(open[0]),
      ...WORKFLOWS[ci],
      ...courseTool(),
    ],
    warnings: exercises
      .filter(hasHiddenPart)
      .map((each) =>
        open.includes(each)
          ? `${each.id}: its hidden parts were left out. Grade with your own copy.`
          : `${each.id}: all its parts are hidden, so students get only the file for their solution.`,
      ),
  };
}
