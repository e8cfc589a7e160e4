import type { Config } from '../../main-menu/config.ts';
import type { Menu } from '../menu.types.ts';
import type { Registry } from '../pages/registry.ts';
import type { ResolvedPage } from '../pages/resolve.ts';
import type { Surface } from '../pages/surface.ts';
import type { Gateway } from '../service.ts';
import type { MenuEvent } from '../vocabulary.ts';

/** Sees, and may alter, all that enters a menu from outside: events, services and time. */
export interface Tap {
  /** A new root actor is about to start. */
  start?(): void;
  /** Returning false drops the event. What elements send follows from another, and skips this. */
  send?(event: MenuEvent): boolean;
  call?: Gateway;
  /** The named delay is about to fire. */
  timer?(name: string): void;
}

/** What the inspector, the testing kit and mods need of a menu. Not a public interface. */
export interface Internals {
  config: Omit<Config, 'scenes' | 'saveFormat'>;
  taps: Set<Tap>;
  /** An event is on its way through the actors. */
  isBusy(): boolean;
  isRunning(): boolean;
  surface(): Surface;
  resolve(page: string): ResolvedPage;
  registry: Registry;
  reportError(error: unknown): void;
}

/** A registered symbol, so that it still works where a bundler has split the package in two. */
export const INTERNALS = Symbol.for('menu-machines.internals');

export function internalsOf(menu: Menu): Internals {
  const internals = (menu as { [INTERNALS]?: Internals })[INTERNALS];
  if (!internals) throw new TypeError('Expected a menu made by createMainMenu.');
  return internals;
}
