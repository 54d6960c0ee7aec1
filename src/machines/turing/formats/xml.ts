/** XML with line numbers. The parser expands no entity that a file defines, and fetches nothing. */
import { XmlElement, XmlError, parseXml } from '@rgrove/parse-xml';
import type { Diagnostics } from '../../../text/diagnostics';
import { plainPunctuation } from '../../../text/typography';
import { refuseSize } from './listing';

/** The parser reads nested elements by recursion. */
const MAX_DEPTH = 200;

export const XML_START = /<\?xml\s|<structure[\s>]/;

export interface XmlFile {
  readonly root: XmlElement;
  lineOf(element: XmlElement): number;
}

export function childrenOf(parent: XmlElement, name?: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement =>
      child instanceof XmlElement && (name ?? child.name) === child.name,
  );
}

export function childText(parent: XmlElement, name: string): string | undefined {
  return childrenOf(parent, name)[0]?.text;
}

/** The element and all inside it, in the order of the file. */
export function descendants(element: XmlElement, found: XmlElement[] = []): XmlElement[] {
  found.push(element);
  for (const child of childrenOf(element)) descendants(child, found);
  return found;
}

function parse(text: string): XmlElement | XmlError | RangeError {
  try {
    return parseXml(text, { includeOffsets: true }).root!;
  } catch (error) {
    if (error instanceof XmlError || error instanceof RangeError) return error;
    throw error;
  }
}

function tooDeep(element: XmlElement, depth = 1): boolean {
  return depth > MAX_DEPTH || childrenOf(element).some((child) => tooDeep(child, depth + 1));
}

/** The parser's offsets count code points. */
function lineFinder(text: string): XmlFile['lineOf'] {
  const starts = [0];
  for (const line of text.split('\n')) starts.push(starts.at(-1)! + [...line].length + 1);
  return ({ start }) => {
    let [low, high] = [0, starts.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= start) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}

export function readXml(full: string, problems: Diagnostics): XmlFile | undefined {
  // A name above the document goes, and with it the declaration, which may only come first.
  const start = full.search(XML_START);
  const body = start + (/^<\?xml[^>]*>/.exec(full.slice(start))?.[0].length ?? 0);
  const text =
    full.slice(0, body).replace(/[^\n]/gu, ' ') + full.slice(body).replace(/^```\s*$/m, '');
  let root = parse(text);
  if (root instanceof XmlError) {
    const retyped = parse(plainPunctuation(text));
    if (retyped instanceof XmlElement) root = retyped;
  }
  if (root instanceof XmlError) {
    const [cause] = root.message.split(/ \(line \d+, column \d+\)/);
    const message = `The XML is damaged: ${cause.slice(0, 120)}.`;
    problems.error(root, 'bad-xml', message, 'Save the machine again from JFLAP.');
  } else if (root instanceof RangeError || tooDeep(root)) {
    refuseSize(problems, MAX_DEPTH, 'levels of XML');
  } else {
    return { root, lineOf: lineFinder(text) };
  }
  return undefined;
}
