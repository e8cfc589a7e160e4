/** @jsxRuntime classic */
/** @jsx h */
import { h, render } from 'preact';
import type { AnyMenu } from '../machines/core/menu.types.ts';
import { development } from './development.ts';
import { MenuRoot, type MenuRootProps } from './menu.tsx';

/**
 * Draws a menu for a game that does not use Preact, and returns a way to take it down. A shadow
 * root keeps the page's styles out. Only the `--mm-*` custom properties reach in.
 *
 * @example
 * const unmount = mount(menu, document.body);
 */
export function mount(
  menu: AnyMenu,
  container: Element,
  options: Omit<MenuRootProps, 'menu'> = {},
): () => void {
  development?.onMount(menu, container, options, unmount);
  const host = container.appendChild(container.ownerDocument.createElement('div'));
  // A game's body may have no height, or be larger than the screen. A phone then makes even a fixed
  // box as large as the body.
  const place = container.matches('body') ? 'fixed;--_width:100vw;--_height:100dvh' : 'absolute';
  host.style.cssText = `all:initial!important;display:contents!important;--_position:${place}`;
  const shadow = host.attachShadow({ mode: 'open' });
  render(<MenuRoot menu={menu} {...options} />, shadow);
  function unmount() {
    render(null, shadow);
    host.remove();
  }
  return unmount;
}
