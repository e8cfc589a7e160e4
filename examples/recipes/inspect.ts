import type { Menu } from 'menu-machines';

export async function startInspected(menu: Menu) {
  (await import('menu-machines/inspector')).attachInspector(menu);
  menu.start();
}
