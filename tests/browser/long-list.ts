import { createMenu } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { mount } from 'menu-machines/ui';

const rows = Array.from({ length: 200 }, (_, row) => ({ type: 'button', name: `Row ${row}` }));
const menu = createMenu({
  platform: createBrowserPlatform(),
  pages: [{ id: 'Main', elements: [{ type: 'list', id: 'rows', elements: rows }] }],
});
mount(menu, document.body);
menu.start();
Object.assign(globalThis, { menu });
