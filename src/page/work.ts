import type { ExerciseResult, PartResult } from '../model/result';
import type { Work } from './data';

const CHUNK = 8192;

export function packBytes(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHUNK));
  }
  return text;
}

export function unpackBytes(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** The player works out for itself what is emptied here, and these are the bulk of a result. */
function lightened(part: PartResult): PartResult {
  const { counterexample } = part;
  return counterexample
    ? { ...part, counterexample: { ...counterexample, given: '', lastSteps: [], replay: '' } }
    : part;
}

/** A file that is no program stays out of the page: it could be anything. */
export function workOf(result: ExerciseResult, bytes: Uint8Array | undefined): Work {
  const runnable = result.verdict === 'pass' || result.verdict === 'fail';
  return {
    result: { ...result, counterexample: undefined, parts: result.parts.map(lightened) },
    program: runnable && bytes ? packBytes(bytes) : undefined,
  };
}
