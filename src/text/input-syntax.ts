/** Inputs as the command line writes them: `--args 2,3`, `--registers R1=2`, `--runs 1^60`. */
import { Mistake } from '../model/diagnostic';
import type { Dialect } from '../model/machine';
import type { InputText } from '../model/result';
import type { Input } from '../model/run';
import type { Datum } from '../model/value';
import { formatRuns, parseRuns, parseTape } from './tape-syntax';
import { quoted } from './words';

/** Digits are a number and anything else a word. Double quotes make a word of anything. */
export function formatDatum(datum: Datum): string {
  if (typeof datum === 'bigint') return String(datum);
  return /^(-?[\d.]+)?$|[\s,"=\\]/.test(datum) ? JSON.stringify(datum) : datum;
}

function parseDatum(text: string): Datum {
  if (/^-?\d+$/.test(text)) return BigInt(text);
  if (/^[^"]+$/.test(text) && !/^-?[\d.]+$/.test(text)) return text;
  try {
    const word: unknown = JSON.parse(text);
    if (typeof word === 'string') return word;
  } catch {
    // Reported below.
  }
  const hint = 'Write whole numbers or words between commas, as in 2,3. The empty word is "".';
  throw new Mistake('bad-input', `${quoted(text)} is neither a whole number nor a word.`, hint);
}

function splitAtCommas(text: string): string[] {
  if (text.trim() === '') return [];
  const items = [''];
  for (const [piece] of text.matchAll(/"(?:[^"\\]|\\.)*"|[^]/gu)) {
    if (piece === ',') items.push('');
    else items[items.length - 1] += piece;
  }
  return items.map((item) => item.trim());
}

function parseRegisters(text: string, dialect: Dialect): Map<string, Datum> {
  // Reports put a space between registers, and what they show can be typed back.
  const separated = text.replace(/"(?:[^"\\]|\\.)*"|(?<=[^\s,=])\s+(?=\w+\s*=)/g, (piece) =>
    piece.startsWith('"') ? piece : ',',
  );
  const entries = splitAtCommas(separated).map((item): [string, Datum] => {
    const [, written = '', value] = /^([^=]*)=(.*)$/s.exec(item) ?? [];
    const name = dialect.registerName?.(written.trim());
    if (name !== undefined) return [name, parseDatum(value.trim())];
    const message = `${quoted(item)} does not set a register of this machine.`;
    throw new Mistake('bad-input', message, 'Write NAME=VALUE, as in R1=2, or use --args.');
  });
  return new Map(entries);
}

/** Reads an input and checks that the machine can start from it. Throws a `Mistake` if not. */
export function parseInput(text: InputText & { tapes?: string[] }, dialect: Dialect): Input {
  const blanks = dialect.tape?.blanks;
  const tapes = [
    ...(text.tapes ?? []).map((tape) => parseTape(tape, blanks)),
    ...(text.runs ?? []).map((tape) => parseRuns(tape, blanks)),
  ];
  const given = [tapes.length > 0, text.args !== undefined, text.registers !== undefined];
  if (given.filter(Boolean).length > 1) {
    throw new Mistake('bad-input', 'Give only one of a tape, arguments and registers.');
  }
  if (tapes.length > 0 && !dialect.tape) {
    throw new Mistake('bad-input', 'This machine has no tape.', 'Use --args, as in --args 2,3.');
  }
  let input: Input;
  if (text.registers !== undefined) {
    input = { kind: 'registers', registers: parseRegisters(text.registers, dialect) };
  } else if (text.args !== undefined || !dialect.tape) {
    input = { kind: 'args', args: splitAtCommas(text.args ?? '').map(parseDatum) };
  } else {
    input = { kind: 'tapes', tapes: tapes.length > 0 ? tapes : [{ runs: [] }] };
  }
  dialect.checkInput(input);
  return input;
}

export function formatInput(input: Input): InputText {
  if (input.kind === 'tapes') return { runs: input.tapes.map(formatRuns) };
  if (input.kind === 'args') return { args: input.args.map(formatDatum).join(',') };
  const entries = [...input.registers].map(([name, value]) => `${name}=${formatDatum(value)}`);
  return { registers: entries.join(',') };
}
