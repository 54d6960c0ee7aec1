/** Runs one-tape programs on the npm peer, @turing-machine-js/machine. */
import { WALL } from '../../src/engines/table/table';
import type { TableProgram } from '../../src/engines/table/table-program';
import type { Input } from '../../src/model/run';
import { coverHead } from '../../src/model/tape';

// The package has no types.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const peer = require('@turing-machine-js/machine');

/**
 * Builds the peer's machine for a program. The result takes an input and prepares its tape; calling
 * that runs it, for at most `stepsLimit` steps. Only this last call belongs in a timing.
 */
export function onPeer(program: TableProgram): (input: Input, stepsLimit: number) => () => void {
  const { symbols, states, start, rules } = program.table;
  if (symbols.includes(WALL)) throw new Error('The peer has no one-way tape.');
  const cell = (symbol: string): string => symbol || ' ';
  const alphabet = new peer.Alphabet({ symbolList: symbols.map(cell) });
  const tapeBlock = new peer.TapeBlock({ alphabetList: [alphabet] });
  const moves = [peer.movements.left, peer.movements.stay, peer.movements.right];
  const references = Array.from({ length: states }, () => new peer.Reference());
  references.forEach((reference, state) => {
    const entries = symbols.map((symbol, code) => {
      const rule = rules[state * symbols.length + code];
      const action = rule.halt
        ? { nextState: peer.haltState }
        : {
            command: [{ symbol: cell(rule.write), movement: moves[rule.move + 1] }],
            nextState: references[rule.next],
          };
      return [tapeBlock.symbol([cell(symbol)]), action];
    });
    reference.bind(new peer.State(Object.fromEntries(entries)));
  });
  return (input, stepsLimit) => {
    const { runs, head } = coverHead(program.start(input).tapes[0]);
    const symbolList = runs.flatMap(({ symbol, length }) =>
      new Array<string>(length).fill(cell(symbol)),
    );
    return () => {
      tapeBlock.replaceTape(new peer.Tape({ alphabet, symbolList, position: head }));
      try {
        new peer.default({ tapeBlock }).run({ initialState: references[start].ref, stepsLimit });
      } catch (error) {
        // This is how the peer says that the limit is reached.
        if (!String(error).includes('Long execution')) throw error;
      }
    };
  };
}
