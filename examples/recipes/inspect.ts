import type { AnyMenu } from 'menu-machines';

export async function startInspected(menu: AnyMenu) {
  (await import('menu-machines/inspector')).attachInspector(menu);
  menu.start();
}
