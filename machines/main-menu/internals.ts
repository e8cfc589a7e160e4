import type { Page } from '../pages/element.types.ts';
import type { ResolvedPage } from '../pages/resolve.ts';
import type { Surface } from '../pages/surface.ts';
import type { Gateway } from '../service.ts';
import type { MenuEvent } from './events.ts';
import type { Menu } from './menu.types.ts';

/** Sees, and may alter, all that enters a menu from outside: events, services and time. */
export interface Tap {
  /** A new root actor is about to start. */
  start?(): void;
  /** Returning false drops the event. Events that the menu's own callbacks send do not pass here. */
  send?(event: MenuEvent): boolean;
  call?: Gateway;
  /** The named delay is about to fire. */
  timer?(name: string): void;
}

/** What the inspector, the testing kit and mods need of a menu. Not a public interface. */
export interface Internals {
  taps: Set<Tap>;
  isRunning(): boolean;
  surface(): Surface;
  resolve(page: string): ResolvedPage;
  definition(page: string): Page;
  reportError(error: unknown): void;
}

/** A registered symbol, so that it still works where a bundler has split the package in two. */
export const INTERNALS = Symbol.for('menu-machines.internals');

export function internalsOf(menu: Menu): Internals {
  const internals = (menu as { [INTERNALS]?: Internals })[INTERNALS];
  if (!internals) throw new TypeError('Expected a menu made by createMainMenu.');
  return internals;
}
