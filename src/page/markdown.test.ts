import { markdown } from './markdown';
import { xmlText } from './markup';

const rendered = (text: string) => markdown(text).map(xmlText).join('');

test.each([
  ['one\ntwo\n\nthree', '<p>one two</p><p>three</p>'],
  ['**a** *b* `*c*` \\*d\\*', '<p><strong>a</strong> <em>b</em> <code>*c*</code> *d*</p>'],
  ['1_1_1, a * b * c, a*b*c, (a+1)*b*(c)', '<p>1_1_1, a * b * c, a*b*c, (a+1)*b*(c)</p>'],
  ['## Task\n- a\n  b\n- c', '<h3>Task</h3><ul><li>a b</li><li>c</li></ul>'],
  ['Do:\n1. a\n2. b', '<p>Do:</p><ol start="1"><li>a</li><li>b</li></ol>'],
  ['the result is\n0. Then stop', '<p>the result is 0. Then stop</p>'],
  ['```post\n1. V 2\n```\n> *q*', '<pre>1. V 2</pre><blockquote><em>q</em></blockquote>'],
  ['    # code', '<pre># code</pre>'],
  [
    '| a | b |\n|---|:-:|\n| `\\|` | 2 |',
    '<table><tr><th>a</th><th>b</th></tr><tr><td><code>|</code></td><td>2</td></tr></table>',
  ],
  ['[a](https://example.org)', '<p><a href="https://example.org" rel="noreferrer">a</a></p>'],
])('renders %j', (text, html) => {
  expect(rendered(text)).toBe(html);
});

test.each([
  '<script>alert(1)</script>',
  '[a](javascript:alert(1))',
  '[a](data:text/html,x)',
  '![a](https://example.org/a.png)',
])('leaves %j as text', (text) => {
  expect(markdown(text)).toEqual([{ tag: 'p', attributes: {}, children: [text] }]);
});
