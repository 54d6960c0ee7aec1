import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { describeInBrowser } from './support/browser';
import { ROOT, scratch, spawn, tapemark } from './support/cli';

const HOSTILE = `</script><img src=x onerror=alert(1)><!-- "&amp;`;
const SECRET = '7654321';

const COURSE = {
  'exercises/post.yaml': `
title: Add one
machine: post
statement: |
  Add **one** mark. <img src="https://example.invalid/x.png"> ![x](https://example.invalid/y.png)
for: { n: 2.. }
given: A(n)
expect: E(n + 1)`,
  'exercises/turing.yaml': `
title: Turn each a into b
machine: turing
for: { n: 3.. }
given: { tape: a^n }
expect: { tape: b^n }`,
  'exercises/ram.yaml': `
title: Sum
machine: ram
for: { x: 2.., y: 3.. }
given: { args: [x, y] }
expect: { value: x + y }`,
  'exercises/parts.yaml': `
title: Zero
machine: ram
given: { args: [x] }
expect: { value: 0 }
parts:
  - { name: large, hidden: true, for: { x: ${SECRET}..${SECRET} } }
  - { name: small, for: { x: 0..0 } }`,
  // It walks to the right end, steps back, and marks the last mark.
  'solutions/post.post': `# ${HOSTILE}\n1. -> 2\n2. ? 3 1\n3. <- 4\n4. V 5\n5. stop\n`,
  // It writes one b too many, on the left.
  'solutions/turing.tm': '0 a b r 0\n0 _ _ l 1\n1 b b l 1\n1 _ b * halt\n',
  // It forgets y.
  'solutions/ram.ram': '0. DEC R1, 3\n1. INC R0\n2. GO TO 0\n',
  'solutions/parts.ram': '0. DEC R1, 2\n1. INC R0\n',
};

const STUDENTS = 205;
const RIGHT_SUM = '0. DEC R1, 3\n1. INC R0\n2. GO TO 0\n3. DEC R2, 6\n4. INC R0\n5. GO TO 3\n';
const ODD_NAME = '<b onclick=alert(1)>#&x=1';

/** Every third student has the sum right. The comments make the class too large for one block. */
function submissions() {
  const files = Array.from({ length: STUDENTS }, (_, at) => {
    const folder = `class/${at === 0 ? ODD_NAME : `student-${at}`}`;
    const sum = at % 3 === 2 ? RIGHT_SUM : COURSE['solutions/ram.ram'];
    return [
      [`${folder}/ram.ram`, `# by ${at}.\n${sum}# ${'-'.repeat(5000)}\n`],
      ...(at < 2 ? [[`${folder}/parts.ram`, COURSE['solutions/parts.ram']]] : []),
    ];
  });
  return Object.fromEntries(files.flat());
}

const folder = scratch({ ...COURSE, ...submissions() });
const at = (file: string) => join(folder, file);
const read = (file: string) => readFileSync(at(file), 'utf8');
const json = (args: string[]) => JSON.parse(tapemark([...args, '--format', 'json'], folder).stdout);
const { results } = json(['check', '--html', 'check.html']);

/** The state as the cells and tiles on the screen give it, in the form of `run --format json`. */
function shownState(page: Page) {
  return page.evaluate(() => ({
    steps: Number(document.querySelector('.counter b')!.textContent.replaceAll(',', '')),
    line: Number(document.querySelector('.listing [aria-current]')!.getAttribute('data-line')),
    tapes: [...document.querySelectorAll('.tape')].map(({ children }) => {
      const cells = [...children].map((cell) => cell.textContent || '_').join('');
      const head = [...children].findIndex((cell) => cell.matches('.head'));
      return { cells: cells.replace(/^_+|_+$/g, ''), head: head - cells.search(/[^_]/) };
    }),
    registers: Object.fromEntries(
      [...document.querySelectorAll('.register')].map(({ children: [name, value] }) => [
        name.textContent,
        value.textContent,
      ]),
    ),
  }));
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const texts = (page: Page, selector: string) => page.locator(selector).allTextContents();

describe('the files', () => {
  test('a hidden part is in the page only with --reveal', () => {
    tapemark(['check', 'parts', '--reveal', '--html', 'revealed.html'], folder);
    expect(read('revealed.html')).toContain(SECRET);
    expect(read('check.html')).not.toContain(SECRET);
  });

  test('a mistake in a hidden part is named, and not quoted', () => {
    const broken = COURSE['exercises/parts.yaml'].replace('hidden: true', 'hidden: true, fro: 1');
    const made = scratch({ 'exercises/parts.yaml': broken, 'solutions/parts.ram': '' });
    expect(tapemark(['check', '--html', 'page.html'], made).status).toBe(2);
    const page = readFileSync(join(made, 'page.html'), 'utf8');
    expect(page).toContain('"broken":["exercises/parts.yaml"]');
    expect(page).not.toContain(SECRET);
  });

  test('a forgotten file name does not cost the exercise that follows it', () => {
    const { status, stderr } = tapemark(['check', 'ram', '--html', 'exercises/ram.yaml'], folder);
    expect([status, stderr]).toEqual([2, expect.stringContaining('is not a page')]);
    expect(read('exercises/ram.yaml')).toBe(COURSE['exercises/ram.yaml']);
  });

  test('the single file, alone in a folder, writes the same page and draws diagrams', () => {
    const alone = join(
      scratch({ 'one.js': readFileSync(join(ROOT, 'dist/tapemark.js')) }),
      'one.js',
    );
    spawn(process.execPath, [alone, 'check', '--html', 'again.html'], folder);
    expect(read('again.html')).toBe(read('check.html'));
    const drawn = spawn(
      process.execPath,
      [alone, 'diagram', 'solutions/post.post', '-t', '1'],
      folder,
    );
    expect(drawn.stdout.match(/class="node \w+"/g)).toEqual([
      ...Array(4).fill('class="node path"'),
      'class="node missed"',
    ]);
  });

  test('a plain check needs nothing of the appendix, and a page says when it is lost', () => {
    const code = readFileSync(join(ROOT, 'dist/tapemark.js'), 'utf8').split('\n//appendix ')[0];
    expect(code).not.toMatch(/prefers-color-scheme|network-simplex/);
    const cut = join(scratch({ 'cut.js': code }), 'cut.js');
    const args = [cut, 'run', 'solutions/ram.ram', '--html', 'lost.html'];
    expect(spawn(process.execPath, args, folder)).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('The program stops'),
      stderr: expect.stringContaining('Replace it with an unchanged copy.'),
    });
  });
});

describeInBrowser('the pages in Chromium', (open) => {
  test.each([
    ['post', ['--tape', '111'], { tapes: [{ cells: '111', head: 2 }] }],
    ['turing', ['--tape', 'aaa'], { tapes: [{ cells: 'bbbb', head: 0 }] }],
    ['ram', ['--args', '2,3'], { registers: { R0: '2', R1: '0', R2: '3' } }],
  ])('stepping through the %s counterexample ends where run ends', async (id, input, known) => {
    const { solution, counterexample } = results.find(({ exercise }: any) => exercise === id);
    const run = json(['run', solution, ...input, '--trace']);
    const page = await open(at('check.html'), `#exercise=${id}`);
    const start = await shownState(page);
    for (const { step, line } of run.trace) {
      expect(await shownState(page)).toMatchObject({ steps: step - 1, line });
      await page.keyboard.press('ArrowRight');
    }
    const { steps, tapes, registers = {} } = run;
    expect(await shownState(page)).toEqual({ steps, tapes, registers, line: counterexample.line });
    expect(await shownState(page)).toMatchObject(known);
    expect(await texts(page, '.ending, .message')).toEqual(Array(2).fill(counterexample.message));
    for (let left = run.steps; left > 0; left--) await page.keyboard.press('ArrowLeft');
    expect(await shownState(page)).toEqual(start);
  });

  test('the slider, the jump, play and another input all move the same machine', async () => {
    const page = await open(at('check.html'), '#exercise=ram');
    await page.getByRole('slider').fill('2');
    expect((await shownState(page)).registers).toEqual({ R0: '1', R1: '1', R2: '3' });
    await press(page, 'Where it goes wrong');
    expect((await shownState(page)).steps).toBe(7);

    await page.getByRole('textbox').fill('1.5');
    await page.keyboard.press('Enter');
    expect(await texts(page, '.problem')).toEqual([expect.stringContaining('"1.5" is neither')]);
    await page.getByRole('textbox').fill('1,9');
    await page.keyboard.press('Enter');
    await page.getByLabel('Speed').selectOption('16');
    await press(page, 'Play');
    await page.waitForSelector('.ending');
    expect(await shownState(page)).toMatchObject({ steps: 4, registers: { R0: '1', R2: '9' } });
    expect(await texts(page, '.ending:not(.fail)')).toEqual([
      expect.stringContaining('result is 1.'),
    ]);

    await press(page, 'Back to the failing case');
    expect((await shownState(page)).registers).toEqual({ R0: '0', R1: '2', R2: '3' });
  });

  test("a student's and an instructor's text stays text, and fits a phone", async () => {
    const page = await open(at('check.html'), '#exercise=post');
    expect((await texts(page, '.listing li'))[0]).toBe(`# ${HOSTILE}`);
    expect(await texts(page, '.prose strong')).toEqual(['one']);
    expect(await page.locator('img').count()).toBe(0);
    await page.setViewportSize({ width: 320, height: 600 });
    await expect(page.evaluate(() => document.documentElement.scrollWidth)).resolves.toBe(320);
  });

  test('a run of millions of steps is painted, and can be entered anywhere', async () => {
    tapemark(['run', 'solutions/ram.ram', '--args', '3000000', '--html', 'run.html'], folder);
    const page = await open(at('run.html'));
    await page.waitForSelector('.space-time:not([aria-busy])');
    // R0 fills the left lane as R1 empties the right one.
    const painted = await page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
      const { width, height } = canvas;
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, width, height);
      const opaque = (x: number, y: number) =>
        data[4 * (Math.round(y * height) * width + Math.round(x * width)) + 3] > 0;
      return [0.1, 0.9].map((y) => [0.25, 0.75].map((x) => opaque(x, y)));
    });
    expect(painted).toEqual([
      [false, true],
      [true, false],
    ]);
    await page.getByRole('slider').fill('6000000');
    expect((await shownState(page)).registers).toEqual({ R0: '2000000', R1: '1000000' });
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('ArrowLeft');
    expect((await shownState(page)).registers).toEqual({ R0: '1999999', R1: '1000000' });
  });

  describe('the class page', () => {
    beforeAll(() => {
      tapemark(['grade', 'class', '--exercises', 'exercises', '--out', 'out'], folder);
    });

    test('the grid sorts, filters and turns pages, and its cells lead to replays', async () => {
      expect(read('out/class.html')).toContain('id="block-1"');
      const page = await open(at('out/class.html'));
      const names = () => texts(page, 'tbody th');
      expect((await names()).slice(0, 3)).toEqual([ODD_NAME, 'student-1', 'student-2']);
      await press(page, 'Next page');
      expect(await names()).toEqual(Array.from({ length: 100 }, (_, n) => `student-${100 + n}`));
      const sum = page.getByRole('button', { name: /^ram 33%/ });
      await sum.dblclick();
      expect((await names()).slice(0, 3)).toEqual(['student-2', 'student-5', 'student-8']);

      await page.getByRole('searchbox').fill('-99');
      await sum.press('ArrowDown');
      await page.keyboard.press('Enter');
      await page.waitForSelector('.listing');
      expect(await texts(page, 'h1, h2, .listing li:first-child')).toEqual([
        'student-99',
        'Sum',
        '# by 99.',
      ]);
      await page.goBack();
      await page.waitForSelector('.grid');
      expect(await names()).toEqual(['student-99']);
    });

    test("a common counterexample leads to a replay, and the student's own page hides it", async () => {
      const page = await open(at('out/class.html'), '#view=exercises');
      await page.locator('summary', { hasText: SECRET }).click();
      await page.getByRole('link', { name: ODD_NAME }).click();
      await page.waitForSelector('.listing');
      expect((await shownState(page)).registers.R1).toBe(SECRET);

      const [download] = await Promise.all([
        page.waitForEvent('download'),
        press(page, "Save this student's page"),
      ]);
      await download.saveAs(at('own.html'));
      expect(read('own.html')).not.toMatch(new RegExp(`${SECRET}|student-1|id="block-`));
      await open(at('own.html'), '#exercise=parts');
      expect(await texts(page, 'h1, .parts li')).toEqual([
        ODD_NAME,
        'large0/1hidden',
        expect.stringMatching(/^small1\/1/),
      ]);
    });
  });
});
