/** Finds the constructions that lead from one language to another. */
import type { Options } from '../model/machine';
import { listed } from '../text/words';
import { type Construction, type Language, cannotTranslate } from './construction';
import { CONSTRUCTIONS } from './registry';

export const machineOf = (language: Language): string => (language === 's_n' ? 's' : language);

export function languageOf(machine: string, { alphabet }: Options): Language {
  return machine === 's' && alphabet !== undefined ? 's_n' : (machine as Language);
}

const leadingFrom = (language: Language): Construction[] =>
  CONSTRUCTIONS.filter(({ from }) => from.includes(language));

const flatteningOf = (language: Language): Construction[] =>
  leadingFrom(language).filter(({ to }) => to === language);

/** Breadth first. Of two chains of one length, the registry's order picks one. */
function shortestChains(start: Language): Map<Language, Construction[]> {
  const chains = new Map<Language, Construction[]>([[start, []]]);
  for (const [language, chain] of chains) {
    for (const step of leadingFrom(language))
      if (!chains.has(step.to)) chains.set(step.to, [...chain, step]);
  }
  return chains;
}

/** From a language to itself, the chain is its flattening. Throws a `Mistake` if there is none. */
export function chainBetween(from: Language, to: Language): Construction[] {
  const chains = shortestChains(from);
  chains.set(from, flatteningOf(from));
  const chain = chains.get(to) ?? [];
  if (chain.length > 0)
    return chain.flatMap((step) => (step.thenFlatten ? [step, ...flatteningOf(step.to)] : step));
  const reached = [...chains].filter(([, steps]) => steps.length > 0);
  const machines = [...new Set(reached.map(([language]) => machineOf(language)))].sort();
  const source = machineOf(from);
  throw cannotTranslate(
    from === to
      ? `The machine ${source} has no macros to write out.`
      : `No chain of constructions leads from ${source} to ${machineOf(to)}.`,
    machines.length > 0
      ? `A ${source} program can be translated to ${listed(machines, 'or')}.`
      : `No construction starts from ${source}.`,
  );
}
