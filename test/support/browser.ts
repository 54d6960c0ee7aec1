import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContext, Page } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const { PATH = '', TAPEMARK_BROWSER, TAPEMARK_REQUIRE_BROWSER } = process.env;
const executablePath =
  TAPEMARK_BROWSER ||
  PATH.split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

type Open = (file: string, hash?: string) => Promise<Page>;

/**
 * A suite that drives Chromium. Each of its tests also fails on anything in the browser's console,
 * on a dialog, and on any request but for a file that the test opened.
 */
export function describeInBrowser(name: string, define: (open: Open) => void) {
  if (!executablePath && !TAPEMARK_REQUIRE_BROWSER) {
    process.stderr.write(`Skipping "${name}": no Chromium on PATH or in TAPEMARK_BROWSER.\n`);
    return describe.skip(name, () => define(() => Promise.reject()));
  }
  describe(name, () => {
    let browser: Browser;
    let context: BrowserContext;
    let page: Page;
    const opened = new Set<string>();
    const faults: string[] = [];

    beforeAll(async () => {
      if (!executablePath) throw new Error('There is no Chromium on PATH or in TAPEMARK_BROWSER.');
      const { chromium } = await import('playwright-core');
      browser = await chromium.launch({ executablePath, args: OFFLINE });
      context = await browser.newContext({ offline: true });
      context.on('console', (message) => faults.push(`console: ${message.text()}`));
      context.on('weberror', (error) => faults.push(`error: ${error.error().stack}`));
      context.on('dialog', (dialog) => faults.push(`dialog: ${dialog.message()}`));
      context.on('request', (request) => {
        if (!opened.has(request.url().split('#')[0])) faults.push(`request: ${request.url()}`);
      });
      page = await context.newPage();
    });
    afterEach(() => expect(faults.splice(0)).toEqual([]));
    afterAll(() => browser?.close());

    define(async (file, hash = '') => {
      const url = pathToFileURL(file).href;
      opened.add(url);
      await page.setViewportSize({ width: 1280, height: 800 });
      await page.goto('about:blank');
      await page.goto(url + hash);
      await page.waitForSelector('h1');
      return page;
    });
  });
}
