import type { AnyMenu } from 'menu-machines';
import { attachInspector } from 'menu-machines/inspector';
import css from './inspector.css?inline';

document.head.append(Object.assign(document.createElement('style'), { textContent: css }));

/** The button is hidden for as long as the inspector is open. */
export function inspect(menu: AnyMenu, container: HTMLElement, button: HTMLElement) {
  if (button.hidden) return;
  button.hidden = true;
  attachInspector(menu, { container, onClose: () => button.removeAttribute('hidden') });
}
