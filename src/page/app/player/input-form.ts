import type { Dialect } from '../../../model/machine';
import type { InputText } from '../../../model/result';
import { button, fill, h, select } from '../dom';

type Kind = keyof InputText;

const KINDS: Readonly<Record<Kind, { name: string; help: string }>> = {
  runs: { name: 'Tape', help: '_ is a blank, [x] marks the head, and 1^20 repeats a cell.' },
  args: { name: 'Arguments', help: 'Numbers or words between commas, such as 2,3.' },
  registers: { name: 'Registers', help: 'NAME=VALUE, between commas.' },
};

export interface InputFormOptions {
  readonly dialect: Dialect;
  readonly initial: InputText;
  /** How many tapes the program has. */
  readonly tapes: number;
  readonly problem?: string;
  readonly resetLabel: string;
  /** Both return what is wrong with the input, if anything. */
  run(input: InputText): string | undefined;
  reset(): string | undefined;
}

export function inputForm(options: InputFormOptions): HTMLElement {
  const { dialect, initial } = options;
  const offered = { runs: dialect.tape, args: true, registers: dialect.registerName };
  const kinds = (Object.keys(KINDS) as Kind[]).filter((each) => offered[each]);
  const chooser = select(
    'Kind of input',
    kinds.map((each) => [each, KINDS[each].name]),
  );
  const kind = (): Kind => chooser.value as Kind;
  const fields = h('span', { class: 'fields' });
  const help = h('p', { id: 'input-help', role: 'status' });

  const tell = (problem?: string): void => {
    help.className = problem ? 'problem' : 'note';
    fill(help, problem ?? `Type another input and run it. ${KINDS[kind()].help}`);
  };
  const showFields = (): void => {
    const values = [initial[kind()] ?? ''].flat();
    while (kind() === 'runs' && values.length < options.tapes) values.push('');
    const inputs = values.map((value, at) =>
      h('input', {
        value,
        'aria-label': KINDS[kind()].name + (values.length > 1 ? ` ${at + 1}` : ''),
        'aria-describedby': help.id,
        placeholder: kind() === 'runs' && 'blank',
        autocapitalize: 'off',
        autocomplete: 'off',
        spellcheck: 'false',
      }),
    );
    fill(fields, inputs);
    tell();
  };
  const showInitial = (problem?: string): void => {
    chooser.value = kinds.find((each) => initial[each] !== undefined) ?? kinds[0];
    showFields();
    tell(problem);
    back.hidden = true;
  };

  const run = h('button', { type: 'submit' }, 'Run');
  const back = button(options.resetLabel, () => {
    showInitial(options.reset());
    run.focus();
  });
  const form = h(
    'form',
    { class: 'input' },
    h('div', { class: 'row' }, chooser, fields, run, back),
    help,
  );
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const values = [...fields.querySelectorAll('input')].map(({ value }) => value);
    tell(options.run(kind() === 'runs' ? { runs: values } : { [kind()]: values[0] }));
    back.hidden = false;
  });
  chooser.addEventListener('change', showFields);
  showInitial(options.problem);
  return form;
}
