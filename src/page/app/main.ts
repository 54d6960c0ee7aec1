/** The page's script starts here. */
import type { PageData } from '../data';
import { ELEMENT_IDS } from '../document';
import { classRouter } from './class/router';
import { fill, h } from './dom';
import { type Router, currentRoute } from './route';
import { runScreen } from './run-screen';
import { studentScreen } from './student/screen';

function routerFor(data: PageData): Router {
  if (data.kind === 'class') return classRouter(data);
  if (data.kind === 'run') return (_, signal) => runScreen(data, signal);
  return (route, signal) => studentScreen(data, route, signal);
}

const router = routerFor(JSON.parse(document.getElementById(ELEMENT_IDS.data)!.textContent));
const root = h('div', { class: 'page' });
let shown: AbortController | undefined;

async function show(): Promise<void> {
  const first = shown === undefined;
  shown?.abort();
  const { signal } = (shown = new AbortController());
  try {
    const { title, content } = await router(currentRoute(), signal);
    if (signal.aborted) return;
    document.title = `${title} · tapemark`;
    fill(root, content);
  } catch (error) {
    const message = `This cannot be shown, through a fault in tapemark or a damaged file: ${error}`;
    fill(root, h('main', {}, h('p', { role: 'alert' }, message)));
    throw error;
  }
  if (first) return;
  // The link that was followed is gone, so the keyboard needs a new place to go on from.
  scrollTo(0, 0);
  root.querySelector<HTMLElement>('[data-arrival]')?.focus();
}

document.querySelector('main')!.replaceWith(root);
addEventListener('hashchange', show);
void show();
