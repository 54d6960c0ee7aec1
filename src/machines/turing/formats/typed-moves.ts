/** The spellings of a move in a typed program. */
import { latinLetters } from '../../../text/typography';
import type { Move } from '../description';

export const ARROWS: readonly (readonly [RegExp, Move])[] = [
  [/^(?:<-*|←|left)$/i, -1],
  [/^(?:-*>|→|right)$/i, 1],
];

export const QUINTUPLE_MOVES: readonly (readonly [RegExp, Move])[] = [
  ...ARROWS,
  [/^(?:l|-1)$/i, -1],
  [/^(?:r|\+1)$/i, 1],
  [/^(?:[sn*-]|stay)$/i, 0],
];

export const moveOf = (text: string, moves: typeof ARROWS): Move | undefined =>
  moves.find(([pattern]) => pattern.test(latinLetters(text)))?.[1];

export const isMove = ({ text }: { readonly text: string }): boolean =>
  moveOf(text, QUINTUPLE_MOVES) !== undefined;
