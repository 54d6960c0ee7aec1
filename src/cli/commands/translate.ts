import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { openProgram } from '../../io/programs';
import type { Options } from '../../model/machine';
import { diagnosticsText } from '../../report/diagnostic-text';
import { printable } from '../../text/words';
import { type MachineFlags, keyAndValue, machineFlag, optionFlag, wholeNumber } from '../flags';
import { STDERR, inform, print, styleFor } from '../terminal';

interface TranslateFlags extends MachineFlags {
  to: string;
  toOption?: Options;
  arity?: number;
  words?: string;
}

const EXAMPLES = `
To the program's own machine, it writes out the macros.

Examples:
  tapemark translate multiply.rec --to post > multiply.post
  tapemark translate power.ram --to ram
  tapemark translate add.s --to post-turing --to-option alphabet=ab --arity 2`;

async function translateCommand(file: string, flags: TranslateFlags): Promise<void> {
  const { translate } = await import('../../translate/translate.js');
  const style = styleFor(STDERR);
  const { machine, options, program, diagnostics } = openProgram(
    file,
    flags.machine,
    flags.option ?? {},
  );
  inform(diagnosticsText(diagnostics, style));
  const { text, caveats } = translate(
    { name: basename(file), machine: machine.name, options, program },
    { to: flags.to, options: flags.toOption, arity: flags.arity, words: flags.words },
  );
  for (const caveat of caveats) inform(`${style.yellow('warning')}: ${printable(caveat)}\n`);
  print(text);
}

export function defineTranslate(cli: Command): void {
  cli
    .command('translate')
    .description('print a program of another machine that computes the same function')
    .argument('<file>', 'the program')
    .requiredOption('--to <machine>', 'the machine of the result')
    .addOption(machineFlag())
    .addOption(optionFlag())
    .addOption(
      new Option(
        '--to-option <key=value>',
        'a convention of the machine of the result (repeatable)',
      ).argParser(keyAndValue),
    )
    .option('--arity <count>', 'how many arguments the function takes', wholeNumber)
    .option('--words <symbols>', 'for a Turing machine that computes on words: their symbols')
    .addHelpText('after', EXAMPLES)
    .action(translateCommand);
}
