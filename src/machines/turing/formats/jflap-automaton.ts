/** The states, transitions and building blocks of a JFLAP file, still nested. */
import type { XmlElement } from '@rgrove/parse-xml';
import type { Diagnostics } from '../../../text/diagnostics';
import { quoted } from '../../../text/words';
import { type Effect, readEffects } from './jflap-transition';
import { type XmlFile, childText, childrenOf, descendants } from './xml';

export interface JflapState {
  readonly name: string;
  readonly line: number;
  readonly final: boolean;
  /** Set for a building block. */
  readonly body?: Automaton;
  /** In the order of the file. */
  readonly transitions: (Effect & { readonly to: JflapState })[];
}

export interface Automaton {
  readonly states: readonly JflapState[];
  readonly initial: JflapState;
}

const MAX_NESTING = 50;

/** JFLAP loads blocks and then states, each by ascending id, and the last initial mark wins. */
function stateElements(element: XmlElement): XmlElement[] {
  return ['block', 'state'].flatMap((name) =>
    childrenOf(element, name).sort((a, b) => Number(a.attributes.id) - Number(b.attributes.id)),
  );
}

export class AutomatonReader {
  /** The transitions of all automata read, each counted once. */
  length = 0;
  private readonly firstByName = new Map<string, XmlElement>();
  private readonly done = new Map<XmlElement, Automaton | undefined>();
  private readonly open = new Set<XmlElement>();

  constructor(
    private readonly xml: XmlFile,
    private readonly tapes: number,
    private readonly problems: Diagnostics,
  ) {
    for (const element of descendants(xml.root).reverse())
      this.firstByName.set(element.name, element);
  }

  /** Nothing if the element holds no states, or no initial one. */
  automaton(element: XmlElement, what: string): Automaton | undefined {
    if (!this.done.has(element)) {
      this.open.add(element);
      this.done.set(element, this.read(element, what));
      this.open.delete(element);
    }
    return this.done.get(element);
  }

  private read(element: XmlElement, what: string): Automaton | undefined {
    const { problems, xml } = this;
    const byId = new Map<string, JflapState>();
    let initial: JflapState | undefined;
    for (const each of stateElements(element)) {
      const id = each.attributes.id?.trim() ?? '';
      const line = xml.lineOf(each);
      if (id === '' || byId.has(id)) {
        const message = 'This state has no id of its own.';
        problems.error({ line }, 'bad-state', message, 'Save the machine again from JFLAP.');
      }
      const name = each.attributes.name || `q${id}`;
      const final = childrenOf(each, 'final').length > 0;
      const state = { name, line, final, body: this.bodyOf(each, element, name), transitions: [] };
      byId.set(id, state);
      if (childrenOf(each, 'initial').length > 0) initial = state;
    }
    if (byId.size === 0) return undefined;
    for (const transition of childrenOf(element, 'transition')) this.link(transition, byId);
    if (initial) return { states: [...byId.values()], initial };
    const hint = 'In JFLAP, right-click a state and choose Initial.';
    problems.error(
      { line: xml.lineOf(element) },
      'no-start',
      `${what} has no initial state.`,
      hint,
    );
    return undefined;
  }

  private link(transition: XmlElement, byId: ReadonlyMap<string, JflapState>): void {
    const line = this.xml.lineOf(transition);
    const [from, to] = ['from', 'to'].map((end) =>
      byId.get(childText(transition, end)?.trim() ?? ''),
    );
    if (!from || !to) {
      const message = 'This transition joins a state that does not exist.';
      this.problems.error({ line }, 'unknown-state', message, 'Save the machine again from JFLAP.');
      return;
    }
    this.length++;
    for (const effect of readEffects(transition, this.tapes, line, this.problems))
      from.transitions.push({ ...effect, to });
  }

  /** The body is the file's first element of the tag's name, unless the block lies inside that. */
  private bodyOf(block: XmlElement, parent: XmlElement, name: string): Automaton | undefined {
    const tag = childText(block, 'tag')?.replace(/['&"<>\s]/g, '');
    const first = tag === undefined ? undefined : this.firstByName.get(tag);
    if (!first) return undefined;
    const body = this.open.has(first) ? childrenOf(parent, tag).at(0) : first;
    if (body && !this.open.has(body) && this.open.size <= MAX_NESTING)
      return this.automaton(body, `The block ${quoted(name)}`);
    this.problems.error(
      { line: this.xml.lineOf(block) },
      'block-nesting',
      `The block ${quoted(name)} holds itself, or lies more than ${MAX_NESTING} blocks deep.`,
      'Use a transition back to the block in place of another copy.',
    );
    return undefined;
  }
}
