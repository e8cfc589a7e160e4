// A program of its own, as `Register` holds for all of one.
import { link, type Menu } from 'menu-machines';

declare module 'menu-machines' {
  interface Register {
    page: 'Shop';
  }
}

export function visit(menu: Menu) {
  menu.send({ type: 'page.show', page: 'Shop' });
  menu.send({ type: 'page.show', page: 'Settings' });
  // @ts-expect-error: mistyped.
  menu.send({ type: 'page.show', page: 'Shpo' });
  // @ts-expect-error: mistyped.
  menu.pages.get('Shpo');
  // @ts-expect-error: mistyped.
  return link('Shpo');
}
