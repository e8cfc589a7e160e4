import type { AnyEventObject } from 'xstate';
import { earlyChecks } from '../checks/early.ts';
import type { FeatureTools } from '../feature.types.ts';
import type { AnyMenu } from '../menu.types.ts';
import type { MenuState } from '../vocabulary.ts';
import type { Entries } from './entries.ts';
import type { Clock, Hooks } from './hooks.ts';
import type { Life } from './life.ts';
import type { Member } from './members.ts';
import type { PageHost } from './page-host.ts';
import type { Plan } from './plan.ts';
import type { Publisher } from './publisher.ts';
import type { Source } from './state.ts';

/** What the tools and live changes need of a menu. Not a public interface. */
export interface Internals
  extends Pick<PageHost, 'registry' | 'resolve' | 'surface' | 'getContext'> {
  plan: Plan;
  clock: Clock;
  entries: Entries;
  hooks: Hooks;
  members: readonly Member[];
  /** The features that have joined the running menu. A change makes a new list. */
  guests?: readonly Member[];
  publisher: Publisher;
  getState(): MenuState;
  /** Sends an event without passing it through the hooks. */
  dispatch(event: AnyEventObject): void;
  life: Life;
  tools: FeatureTools;
  /** Gives the state more fields. Returns a way to take them out. */
  addSource(source: Source): () => void;
}

/** A registered symbol, so that it still works where a bundler has split the package in two. */
export const INTERNALS = Symbol.for('menu-machines.internals');

export function internalsOf(menu: AnyMenu): Internals {
  const internals: Internals = Reflect.get(menu, INTERNALS);
  earlyChecks?.checkMenu(internals);
  return internals;
}
