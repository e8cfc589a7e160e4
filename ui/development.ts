// What `mount` does only while a game is being written. A production build leaves it out.
import type { AnyMenu } from '../machines/core/menu.types.ts';
import { internalsOf } from '../machines/core/runtime/internals.ts';

interface Mounted {
  menu: AnyMenu;
  unmount(): void;
}

type Look = { css?: string; theme?: string };

/** A registered symbol, since a hot reload may run this module again too. */
const MOUNTED = Symbol.for('menu-machines.mounted');

/**
 * A game that has two menus on purpose gives them different pages, and either one platform or two
 * names.
 */
function isReborn(earlier: AnyMenu, later: AnyMenu) {
  const [before, now] = [internalsOf(earlier).plan, internalsOf(later).plan];
  const [pagesBefore, pagesNow] = [before, now].map(({ pages }) =>
    pages.map(({ page }) => page.id).join(),
  );
  if (before.platform.name !== now.platform.name) return false;
  const isNamedAnew = now.platform.name !== undefined && before.platform !== now.platform;
  return isNamedAnew || pagesBefore === pagesNow;
}

/** After a hot reload, the menu that the old code made would still draw, take keys and autosave. */
function replaceEarlier(container: Element, mounted: Mounted) {
  const all: Mounted[] = Reflect.get(container, MOUNTED) ?? [];
  const replaced = all.filter(({ menu }) => isReborn(menu, mounted.menu));
  for (const { menu, unmount } of replaced) {
    unmount();
    if (menu !== mounted.menu) menu.stop();
  }
  Reflect.set(container, MOUNTED, [...all.filter((each) => !replaced.includes(each)), mounted]);
}

function reportBadCss(menu: AnyMenu, { css = '', theme = '' }: Look) {
  if (/^[\w./-]+$/.test(theme))
    menu.reportError(new Error(`theme takes CSS text, such as pixelTheme, and not "${theme}".`));
  if (/^\s*@import\b/m.test(`${theme}\n${css}`))
    menu.reportError(
      new Error(
        "Browsers ignore @import in the menu's css and theme. Link that file from the page, or paste its rules in.",
      ),
    );
}

function onMount(menu: AnyMenu, container: Element, look: Look, unmount: () => void) {
  if (!container?.appendChild)
    throw new TypeError(
      'mount needs an element to draw in. A selector will not do, and in the <head> the body is null.',
    );
  replaceEarlier(container, { menu, unmount });
  reportBadCss(menu, look);
}

export let development: { onMount: typeof onMount } | undefined;

try {
  if (process.env.NODE_ENV !== 'production') development = { onMount };
} catch {
  // There is no bundler, and no `process` either.
  development = { onMount };
}
