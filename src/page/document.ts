/** The HTML around a page's data. Users' text enters it only as JSON, and the script draws all the rest. */
import type { PageData } from './data';

/** The built script and style sheet, with the policy that allows those two and nothing else. */
export interface PageAssets {
  readonly script: string;
  readonly style: string;
  readonly policy: string;
}

export const ELEMENT_IDS = { data: 'data', script: 'script', style: 'style', policy: 'policy' };

export const blockId = (index: number): string => `block-${index}`;

/** `blocks` are in base 64. */
export function pageDocument(
  { script, style, policy }: PageAssets,
  data: PageData,
  blocks: readonly string[] = [],
): string {
  const scriptElement = (attributes: string, content: string): string =>
    `<script ${attributes}>${content}</script>`;
  // With no "<" in it, the JSON can neither end its element nor open a comment.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    `<meta id="${ELEMENT_IDS.policy}" http-equiv="Content-Security-Policy" content="${policy}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="color-scheme" content="light dark">',
    '<title>tapemark</title>',
    '<link rel="icon" href="data:,">',
    `<style id="${ELEMENT_IDS.style}">${style}</style>`,
    '</head>',
    '<body>',
    '<main><p class="note">This page needs JavaScript. If this line stays, download the file and open it in a browser.</p></main>',
    scriptElement(`id="${ELEMENT_IDS.data}" type="application/json"`, json),
    ...blocks.map((block, index) =>
      scriptElement(`id="${blockId(index)}" type="text/plain"`, block),
    ),
    scriptElement(`id="${ELEMENT_IDS.script}"`, script),
    '</body>',
    '</html>',
    '',
  ].join('\n');
}
