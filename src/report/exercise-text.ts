/** What `tapemark show` prints. Of a hidden part it gives only the name and the points. */
import { describeBindings } from '../cases/formulas';
import type { Plan } from '../cases/plan';
import type { Suite } from '../cases/suite';
import { describeExpectation } from '../judge/wording';
import type { Exercise } from '../exercise/exercise';
import { unlessMistake } from '../model/diagnostic';
import type { Primer } from '../model/machine';
import type { Program } from '../model/program';
import type { Input } from '../model/run';
import { showDatum, showRegisters, showState, showTape } from '../text/show-state';
import { listed, plural, printable } from '../text/words';
import { PLAIN, type Style, columns, indented } from './style';
import { withheldText } from './text';

/** Places among the small cases. With two numbers they give 0,0 and 1,0 and 1,1 and 2,1 and 2,3. */
const EXAMPLES = [0, 2, 4, 8, 17];

function showInput(input: Input): string {
  if (input.kind === 'tapes') return input.tapes.map((tape) => showTape(tape)).join('  |  ');
  return input.kind === 'args'
    ? `(${input.args.map(showDatum).join(', ')})`
    : showRegisters(input.registers);
}

/** The start as a failure would show it. Any program lays an input out in the same way. */
function showStart(input: Input, sample: Program | undefined): string {
  return (sample && unlessMistake(() => showState(sample.start(input)))) ?? showInput(input);
}

function readSample({ dialect }: Exercise, { lines }: Primer): Program | undefined {
  const bytes = new TextEncoder().encode(lines.map(([code]) => `${code}\n`).join(''));
  return dialect.parse({ path: '', bytes }).program;
}

function notationLines({ lines, note }: Primer): string[] {
  const rows = columns(lines.map((line) => line.map(printable)));
  return [
    'Notation:',
    ...indented([...rows, ...note.split('\n').filter(Boolean).map(printable)]),
    '',
  ];
}

function partLines(
  { part, smallGroups }: Plan,
  sample: Program | undefined,
  style: Style,
): string[] {
  const heading =
    part.name === ''
      ? []
      : [style.bold(`${printable(part.name)} (${plural(part.points, 'point')})`)];
  if (part.hidden) return [...heading, 'This part is hidden.', ''];
  const { length, forbid, proof } = part.limits;
  const limits = [
    ...(length === undefined ? [] : [`The length may be at most ${length}.`]),
    ...(forbid.length > 0
      ? [
          `Not allowed: ${listed(
            forbid.map((feature) => feature.replace('-', ' ')),
            'and',
          )}.`,
        ]
      : []),
    ...(proof ? ['The program must be proved right.'] : []),
  ];
  const cases = smallGroups.flatMap((group) => group.cases);
  const picks =
    cases.length > EXAMPLES.at(-1)!
      ? EXAMPLES.map((at) => cases[at])
      : cases.slice(0, EXAMPLES.length);
  const rows = picks.map(({ bindings, input, expected }) => [
    describeBindings(bindings),
    showStart(input, sample),
    describeExpectation(expected),
  ]);
  return [
    ...heading,
    ...limits,
    'Examples:',
    ...indented(columns(rows.map((row) => row.map(printable)))),
    '',
  ];
}

export function exerciseText({ exercise, plans }: Suite, style: Style = PLAIN): string {
  const { id, title, statement, source, machine, options, best, withheld } = exercise;
  const settings = Object.entries(options)
    .map(([key, value]) => `, ${key}: ${value}`)
    .join('');
  const primer = machine.primer?.(options);
  const sample = primer && readSample(exercise, primer);
  return [
    style.bold(printable(title)),
    style.dim(printable(`${id}: ${machine.title}${settings}`)),
    '',
    ...(statement === undefined ? [] : [...statement.trimEnd().split('\n').map(printable), '']),
    ...plans.flatMap((plan) => partLines(plan, sample, style)),
    ...(primer ? notationLines(primer) : []),
    ...(withheld ? [withheldText(withheld)] : []),
    ...(best === undefined ? [] : [`The shortest known solution has length ${best}.`]),
    ...(source === undefined ? [] : [printable(`Source: ${source.trim()}`)]),
    `Write your solution in ${printable(`solutions/${id}.${machine.extensions[0]}`)}.`,
    '',
  ].join('\n');
}
