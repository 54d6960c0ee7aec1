/** Paints the rows of a space-time picture, in lanes: one for each tape, or else for each register. */
import { type Row, extentOf } from '../../replay/space-time';

const MAX_CELL_PIXELS = 24;
/** Cells this large show their symbol, and are set apart by a gap. */
const LETTER_PIXELS = 11;
const DOT_PIXELS = 5;
const MIN_HEAD_PIXELS = 2.5;
const MAX_REGISTER_LANES = 8;

const LANE_GAP = 8;
/** The style sheet has this many shades for symbols. They differ in lightness. */
export const SHADES = 6;

export interface Lane {
  readonly name: string;
  paint(sheet: Sheet, left: number, width: number): void;
}

interface Sheet {
  readonly context: CanvasRenderingContext2D;
  readonly rowHeight: number;
  colour(name: string): string;
}

/** In the order in which they first appear, so that more rows never change a shade. */
export function symbolsOf(rows: readonly Row[]): string[] {
  const symbols = new Set<string>();
  for (const { tapes } of rows)
    for (const { stretches } of tapes) for (const { symbol } of stretches) symbols.add(symbol);
  return [...symbols];
}

/** A frame around a cell that has its letter, a dot on a smaller one, and a speck where there is no room for that. */
function paintHead(
  { context, rowHeight, colour }: Sheet,
  x: number,
  y: number,
  cell: number,
): void {
  const room = Math.min(cell, rowHeight);
  context.fillStyle = context.strokeStyle = colour('head');
  if (room >= LETTER_PIXELS) return context.strokeRect(x + 1, y + 1, cell - 2, rowHeight - 2);
  if (room < DOT_PIXELS) {
    const wide = Math.max(cell, MIN_HEAD_PIXELS);
    return context.fillRect(x + (cell - wide) / 2, y, wide, Math.max(rowHeight, 2));
  }
  context.strokeStyle = colour('card');
  context.beginPath();
  context.arc(x + cell / 2, y + rowHeight / 2, room / 2 - 0.5, 0, 2 * Math.PI);
  context.stroke();
  context.fill();
}

function tapeLane(rows: readonly Row[], index: number, symbols: readonly string[]): Lane {
  const paint: Lane['paint'] = ({ context, rowHeight, colour }, left, width) => {
    const extent = extentOf(rows, index);
    const cell = Math.min(MAX_CELL_PIXELS, width / (extent.to - extent.from));
    const x = (number: number): number =>
      left + width / 2 + (number - (extent.from + extent.to) / 2) * cell;
    const lettered = cell >= LETTER_PIXELS && rowHeight >= LETTER_PIXELS;
    context.font = `${Math.min(13, cell - 2, rowHeight - 2)}px ui-monospace, monospace`;
    rows.forEach((row, at) => {
      const y = at * rowHeight;
      const { head, stretches } = row.tapes[index];
      for (const { symbol, from, to } of stretches) {
        const shade = symbols.indexOf(symbol) % SHADES;
        context.fillStyle = colour(`shade-${shade}`);
        if (!lettered) context.fillRect(x(from), y, (to - from) * cell, rowHeight + 0.5);
        for (let number = from; lettered && number < to; number++) {
          context.fillStyle = colour(`shade-${shade}`);
          context.fillRect(x(number) + 0.5, y + 0.5, cell - 1, rowHeight - 1);
          context.fillStyle = colour(shade % 2 === 0 ? 'ink' : 'card');
          context.fillText(symbol, x(number + 0.5), y + rowHeight / 2 + 1);
        }
      }
      paintHead({ context, rowHeight, colour }, x(head), y, cell);
    });
  };
  return { name: rows[0].tapes.length > 1 ? `tape ${index + 1}` : '', paint };
}

function sizesOf(rows: readonly Row[], name: string): number[] {
  return rows.map(({ registers }) => registers.get(name)?.size ?? 0);
}

/** A bar for each row, as a share of the most that the register ever holds. */
function registerLane(rows: readonly Row[], name: string): Lane {
  const paint: Lane['paint'] = ({ context, rowHeight, colour }, left, width) => {
    const values = sizesOf(rows, name);
    const most = Math.max(1, ...values);
    context.font = `${Math.min(12, rowHeight - 1)}px ui-monospace, monospace`;
    context.textAlign = 'left';
    values.forEach((value, at) => {
      context.fillStyle = colour('shade-0');
      context.fillRect(left, at * rowHeight, (value / most) * width, rowHeight + 0.5);
      const text = rows[at].registers.get(name)?.text;
      if (rowHeight < LETTER_PIXELS || !text) return;
      context.fillStyle = colour('ink');
      context.fillText(text, left + 4, (at + 0.5) * rowHeight + 1);
    });
  };
  return { name, paint };
}

export function lanesOf(rows: readonly Row[], symbols: readonly string[]): Lane[] {
  if (rows[0].tapes.length > 0) return rows[0].tapes.map((_, at) => tapeLane(rows, at, symbols));
  const names = [...new Set(rows.flatMap(({ registers }) => [...registers.keys()]))];
  const changes = (name: string): boolean => new Set(sizesOf(rows, name)).size > 1;
  const shown = names.length > MAX_REGISTER_LANES ? names.filter(changes) : names;
  return shown.slice(0, MAX_REGISTER_LANES).map((name) => registerLane(rows, name));
}

/** Fills the canvas at the size that the style sheet gave it, with room for `rowCount` rows. */
export function paintLanes(
  canvas: HTMLCanvasElement,
  lanes: readonly Lane[],
  rowCount: number,
): void {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const context = canvas.getContext('2d')!;
  context.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', lineWidth: 2 });
  const style = getComputedStyle(canvas);
  const colours = new Map<string, string>();
  const colour = (name: string): string => {
    if (!colours.has(name)) colours.set(name, style.getPropertyValue(`--${name}`));
    return colours.get(name)!;
  };
  const lane = width / lanes.length;
  lanes.forEach(({ paint }, at) => {
    context.fillStyle = colour('line');
    if (at > 0) context.fillRect(at * lane, 0, 1, height);
    paint(
      { context, rowHeight: height / rowCount, colour },
      at * lane + LANE_GAP / 2,
      lane - LANE_GAP,
    );
  });
}
