import type { Menu } from '../../machines/core/menu.types.ts';
import type { Direction } from '../../machines/core/pages/element.events.ts';
import type { AnyElement } from '../../machines/core/pages/element.types.ts';
import { type FocusGrid, neighbourOf, type Stop } from '../../machines/core/pages/focus-grid.ts';
import type { Surface } from '../../machines/core/pages/surface.ts';
import { takesSideways } from '../../machines/core/pages/values.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import type { MenuView } from '../../machines/core/view.types.ts';

/** The shortest sequence of directions from `start` to each reachable control, by id. */
export function routesFrom(
  grid: FocusGrid,
  start: Stop | undefined,
  nextOf: (id: string) => AnyElement['next'],
): Map<string, Direction[]> {
  const routes = new Map<string, Direction[]>(start ? [[start.view.id, []]] : []);
  for (const [id, route] of routes) {
    const stop = grid.stops.get(id) as Stop;
    const sideways = takesSideways(stop.view) ? [] : (['left', 'right'] as const);
    for (const direction of ['down', 'up', ...sideways] as const) {
      const chosen = grid.stops.get(nextOf(id)?.[direction] ?? '');
      const next = (chosen ?? neighbourOf(grid, stop, direction))?.view.id ?? id;
      if (!routes.has(next)) routes.set(next, [...route, direction]);
    }
  }
  return routes;
}

export const routesOn = ({ grid, find }: Surface, start: Stop | undefined) =>
  routesFrom(grid, start, (id) => find(id)?.element.next);

const MIRRORED = { up: 'up', down: 'down', left: 'right', right: 'left' } as const;

/** The direction that the player presses. A language that runs from right to left mirrors the page. */
export const asSeen = (direction: Direction, { language }: Pick<MenuView, 'language'>) =>
  language.dir === 'rtl' ? MIRRORED[direction] : direction;

/** The directions to press that bring the focus to a control. */
export function directionsTo(menu: Menu, id: string): Direction[] {
  const view = menu.getView();
  const surface = internalsOf(menu).surface();
  const route = routesOn(surface, surface.grid.stops.get(view.focus ?? '')).get(id);
  if (!route) throw new Error(`The focus cannot reach "${id}".`);
  // Directions would move the grabbed handle instead.
  if (view.moving && route.length > 0) menu.send({ type: 'input.intent', intent: 'back' });
  return route.map((direction) => asSeen(direction, view));
}
