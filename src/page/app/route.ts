/** The place in a page is kept after `#`, so that links, reloading and the Back button work. */
const KEYS = ['view', 'student', 'exercise', 'part'] as const;

export type Route = Partial<Record<(typeof KEYS)[number], string>>;

export function currentRoute(): Route {
  const given = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(KEYS.map((key) => [key, given.get(key) ?? undefined]));
}

export function linkTo(route: Route): string {
  const given = Object.entries(route).filter(([, value]) => value !== undefined);
  return `#${new URLSearchParams(given).toString().replaceAll('%2F', '/')}`;
}

/** What is on the screen. The signal given to its maker aborts when it is replaced. */
export interface Screen {
  readonly title: string;
  readonly content: readonly HTMLElement[];
}

export type Router = (route: Route, signal: AbortSignal) => Screen | Promise<Screen>;
