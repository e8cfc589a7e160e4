import type { AnyMenu } from 'menu-machines';
import { mount, pixelTheme } from 'menu-machines/ui';

export const mountThemed = (menu: AnyMenu) =>
  mount(menu, document.body, { theme: pixelTheme, css: '.mm-button { letter-spacing: 2px }' });
