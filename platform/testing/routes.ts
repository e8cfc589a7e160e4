import type { Menu } from '../../machines/core/menu.types.ts';
import type { Direction } from '../../machines/core/pages/element.events.ts';
import type { Stop } from '../../machines/core/pages/focus-grid.ts';
import { destinationOf, type Surface } from '../../machines/core/pages/surface.ts';
import { takesSideways } from '../../machines/core/pages/values.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';

/** The shortest sequence of directions from `start` to each reachable control, by id. */
export function routesFrom(surface: Surface, start: Stop | undefined): Map<string, Direction[]> {
  const routes = new Map<string, Direction[]>(start ? [[start.view.id, []]] : []);
  for (const [id, route] of routes) {
    const stop = surface.grid.stops.get(id) as Stop;
    const sideways = takesSideways(stop.view) ? [] : (['left', 'right'] as const);
    for (const direction of ['down', 'up', ...sideways] as const) {
      const next = destinationOf(surface, stop, direction)?.view.id ?? id;
      if (!routes.has(next)) routes.set(next, [...route, direction]);
    }
  }
  return routes;
}

/** The directions to press, as the player sees them, that bring the focus to a control. */
export function directionsTo(menu: Menu, id: string): Direction[] {
  const { focus, language, moving } = menu.getView();
  const surface = internalsOf(menu).surface();
  const route = routesFrom(surface, surface.grid.stops.get(focus ?? '')).get(id);
  if (!route) throw new Error(`The focus cannot reach "${id}".`);
  // Directions would move the grabbed handle instead.
  if (moving && route.length > 0) menu.send({ type: 'input.intent', intent: 'back' });
  const mirrored = { up: 'up', down: 'down', left: 'right', right: 'left' } as const;
  return language.dir === 'rtl' ? route.map((direction) => mirrored[direction]) : route;
}
