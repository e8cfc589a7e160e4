import { useLayoutEffect, useReducer, useRef } from 'preact/hooks';
import type { Menu } from '../machines/core/menu.types.ts';
import type { MenuView } from '../machines/core/view.types.ts';

type Store<View> = Pick<Menu<View>, 'getView' | 'subscribe'>;

/**
 * Reads the menu's view, or a part of it, and redraws the component when that changes.
 *
 * @example
 * const percent = useMenu(menu, (view) => view.loading?.percent);
 */
export function useMenu<Part = never, View = MenuView>(
  menu: Store<View>,
  select?: (view: View) => Part,
): [Part] extends [never] ? View : Part;
export function useMenu<View, Part>(
  menu: Store<View>,
  select: (view: View) => View | Part = (view) => view,
): View | Part {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const part = select(menu.getView());
  const drawn = useRef({ part, select });
  drawn.current = { part, select };

  useLayoutEffect(() => {
    function check(view: View) {
      if (!Object.is(drawn.current.select(view), drawn.current.part)) redraw();
    }
    check(menu.getView());
    return menu.subscribe(check);
  }, [menu]);
  return part;
}
