interface Watchable<View> {
  getView(): View;
  subscribe(listener: (view: View) => void): () => void;
}

/**
 * A menu's view as a Svelte store. Unlike `menu.subscribe`, it also calls back at once.
 *
 * @example
 * const view = menuStore(menu); // In a component: {$view.page.title}
 */
export const menuStore = <View>(menu: Watchable<View>) => ({
  subscribe(listener: (view: View) => void) {
    listener(menu.getView());
    return menu.subscribe(listener);
  },
});
