import { type AnyMenu, menuStore } from 'menu-machines';
import { derived } from 'svelte/store';

export function storesOf(menu: AnyMenu) {
  const view = menuStore(menu);
  return { view, title: derived(view, ({ page }) => page.title) };
}
