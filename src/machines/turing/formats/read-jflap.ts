/** The .jff files of JFLAP 4 to 7.1. */
import type { XmlElement } from '@rgrove/parse-xml';
import type { Diagnostics } from '../../../text/diagnostics';
import { quoted } from '../../../text/words';
import { AutomatonReader } from './jflap-automaton';
import { flatten } from './jflap-flatten';
import { type Listing, MAX_TAPES } from './listing';
import { childText, childrenOf, readXml } from './xml';

const OTHER_TYPES = new Map([
  ['fa', 'a JFLAP finite automaton'],
  ['pda', 'a JFLAP pushdown automaton'],
  ['mealy', 'a JFLAP Mealy machine'],
  ['moore', 'a JFLAP Moore machine'],
  ['grammar', 'a JFLAP grammar'],
  ['re', 'a JFLAP regular expression'],
  ['lsystem', 'a JFLAP L-system'],
]);

/** What the document is, unless it is a Turing machine that we read. */
function foreignKind(root: XmlElement): string | undefined {
  if (root.name !== 'structure') return 'an XML document of another program';
  if (root.attributes.type !== undefined) return 'from JFLAP 8, whose format is a different one';
  const type = childText(root, 'type')?.trim() ?? '';
  if (type === 'turing' || type === 'turingbb') return undefined;
  return `${OTHER_TYPES.get(type) ?? `a JFLAP file of type ${quoted(type)}`}, not a Turing machine`;
}

export function readJflap(text: string, problems: Diagnostics): Listing | undefined {
  const xml = readXml(text, problems);
  if (!xml) return undefined;
  const { root } = xml;
  const at = { line: xml.lineOf(root) };
  const foreign = foreignKind(root);
  if (foreign) {
    const hint = 'Build it as a Turing machine in JFLAP 7.1, and save that.';
    problems.error(at, 'foreign-format', `The file is ${foreign}.`, hint);
    return undefined;
  }
  const tapes = Number(childText(root, 'tapes') ?? 1);
  if (!Number.isInteger(tapes) || tapes < 1 || tapes > MAX_TAPES) {
    const message = `The number of tapes must be from 1 to ${MAX_TAPES}.`;
    problems.error(at, 'tape-count', message, 'Save the machine again from JFLAP.');
    return undefined;
  }
  const reader = new AutomatonReader(xml, tapes, problems);
  const top = reader.automaton(childrenOf(root, 'automaton')[0] ?? root, 'The machine');
  if (problems.failed) return undefined;
  if (!top) {
    problems.error(at, 'empty-program', 'The machine has no states.', 'Draw it, and save again.');
    return undefined;
  }
  for (const { name, final, transitions } of top.states) {
    if (!final || transitions.length === 0) continue;
    const message = `The run ends in the final state ${quoted(name)}, so its transitions never apply.`;
    problems.warning(transitions[0], 'rule-after-halt', message, 'Remove them.');
  }
  // JFLAP never both enters blocks and branches. From version 7 on, it lets no wildcard at the top
  // level take the place of a rule that names the symbol.
  const flat = flatten(
    top,
    {
      branch: top.states.every(({ body }) => !body),
      exactFirst: /Created with JFLAP 7/.test(text),
    },
    problems,
  );
  return flat && { ...flat, notation: 'JFLAP', tapes, length: reader.length, marksAccepting: true };
}
