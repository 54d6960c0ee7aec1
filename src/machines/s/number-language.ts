/** S, whose variables hold numbers. */
import { type CounterOperation, MAX_INSTRUCTIONS } from '../../engines/counter/listing';
import { Mistake } from '../../model/diagnostic';
import { tooManyInstructions } from '../shared/macro-blocks';
import {
  type Form,
  type Language,
  type Meaning,
  NAME,
  commonMacro,
  idle,
  sameVariable,
  zeroTest,
} from './syntax';

const STEP = new RegExp(String.raw`^(${NAME})\s*([+-])\s*1$`, 'u');

function count(form: Form): Meaning<CounterOperation> | undefined {
  if (form.kind !== 'assign') return undefined;
  const [, source, sign] = STEP.exec(form.value) ?? [];
  if (!sign || !sameVariable(form.name, source)) return undefined;
  return (names) => {
    const register = names.register(form.name);
    return [sign === '+' ? { op: 'inc', register } : { op: 'dec', register, target: names.next() }];
  };
}

/** `V <- k` clears V and counts it up. */
function constant(form: Form): Meaning<CounterOperation> | undefined {
  if (form.kind !== 'assign' || !/^\d+$/.test(form.value)) return undefined;
  return (names) => {
    const [register, length] = [names.register(form.name), Number(form.value)];
    if (length >= MAX_INSTRUCTIONS) throw tooManyInstructions();
    const increments = Array.from({ length }, () => ({ op: 'inc', register }) as const);
    return [{ op: 'zero', register }, ...increments];
  };
}

function explain(form: Form): Mistake | undefined {
  if (form.kind === 'assign' && STEP.test(form.value)) {
    const hint = `Write the same variable on both sides, or first copy the other into ${form.name}.`;
    return new Mistake(
      'bad-instruction',
      'An instruction adds 1 to a variable or takes 1 from it, in place.',
      hint,
    );
  }
  const ofWords =
    form.kind === 'if'
      ? /ENDS/i.test(form.condition)
      : form.kind === 'assign' && /-$/.test(form.value);
  if (!ofWords) return undefined;
  const hint = 'Variables hold numbers here. For words, the exercise needs the option alphabet.';
  return new Mistake('bad-instruction', 'This is an instruction of S_n, not of S.', hint);
}

export const numberLanguage: Language<CounterOperation> = {
  notation: 'S program',
  alphabet: [],
  instruction: (form) => count(form) ?? idle(form) ?? zeroTest(form, 'if-nonzero'),
  macro: (form) => commonMacro(form) ?? constant(form),
  explain,
  summary: 'V <- V + 1, V <- V - 1 and IF V != 0 GOTO A',
};
