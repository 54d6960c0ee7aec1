/** What the machine holds: each tape as a row of cells, and the registers. */
import type { Frame } from '../../../model/run';
import { BLANK, type Tape, cellCount, sliceRuns } from '../../../model/tape';

import { showDatum, showState } from '../../../text/show-state';
import { plural } from '../../../text/words';
import { type Replay, clamp } from '../../replay/replay';
import { headCell } from '../../replay/space-time';
import { type Child, fill, h } from '../dom';
import type { View } from './view';

const CELL_PIXELS = 34;
const MIN_CELLS = 7;
/** The tape stays still until the head comes this close to an edge. */
const EDGE_CELLS = 2;
const NUMBER_EVERY = 5;
const MAX_REGISTERS = 48;

/** The cells numbered from `first` on, for a tape whose head is on the cell numbered `head`. */
function cellsOf(tape: Tape, head: number, first: number, count: number): HTMLElement[] {
  const from = first - head + tape.head;
  const end = cellCount(tape.runs);
  const symbols = sliceRuns(tape.runs, from, from + count).flatMap(({ symbol, length }) =>
    Array<string>(length).fill(symbol),
  );
  return symbols.map((symbol, at) => {
    const beyond = tape.wall === 'left' ? from + at < 0 : tape.wall && from + at >= end;
    const number = first + at;
    const classes = [
      'cell',
      symbol !== BLANK && 'filled',
      number === head && 'head',
      beyond && 'beyond',
    ];
    const numbered = number % NUMBER_EVERY === 0 && !beyond;
    return h(
      'span',
      { class: classes.filter(Boolean).join(' '), 'data-number': numbered && number },
      symbol === ' ' ? '␣' : symbol,
    );
  });
}

function registerTiles(names: readonly string[], { state }: Frame, before?: Frame): Child {
  const tiles = names.map((name) => {
    const value = state.registers.get(name);
    const changed = before && value !== undefined && before.state.registers.get(name) !== value;
    const attributes = { class: changed ? 'register changed' : 'register' };
    return h(
      'div',
      attributes,
      h('dt', {}, name),
      h('dd', {}, value === undefined ? '–' : showDatum(value)),
    );
  });
  const more = [...state.registers.keys()].filter((name) => !names.includes(name)).length;
  return [
    tiles.length > 0 && h('dl', { class: 'registers' }, tiles),
    more > 0 && h('p', { class: 'note' }, `and ${plural(more, 'more register')}`),
  ];
}

export function stateView(replay: Replay): View {
  const element = h('div', { class: 'state' });
  /** For each tape, the number of the leftmost cell in sight. */
  const firsts: number[] = [];
  let count = 0;

  const tapeRow = (frame: Frame, index: number): HTMLElement => {
    const tape = frame.state.tapes[index];
    const head = headCell(frame, index);
    const centred = head - tape.head + Math.floor((cellCount(tape.runs) - count) / 2);
    const first = clamp(firsts[index] ?? centred, head + EDGE_CELLS + 1 - count, head - EDGE_CELLS);
    firsts[index] = first;
    return h('div', { class: 'tape', 'aria-hidden': 'true' }, cellsOf(tape, head, first, count));
  };

  const show = (frame: Frame): void => {
    const fitting = Math.max(MIN_CELLS, Math.floor(element.clientWidth / CELL_PIXELS));
    if (fitting !== count) [count, firsts.length] = [fitting, 0];
    const { state, step } = frame;
    // Those of the first and last state keep their places all through the run.
    const names = [replay.last.state, replay.start, state].flatMap(({ registers }) =>
      [...registers.keys()].slice(0, MAX_REGISTERS),
    );
    const before = names.length > 0 && step > 0 ? replay.frameAt(step - 1) : undefined;
    const bare = state.tapes.length === 0 && names.length > 0;
    fill(
      element,
      state.tapes.map((_, index) => tapeRow(frame, index)),
      registerTiles([...new Set(names)].slice(0, MAX_REGISTERS), frame, before),
      !bare && h('p', { class: 'whole' }, h('code', {}, showState(state))),
    );
  };
  return { element, show };
}
