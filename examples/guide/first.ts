import { createMenu } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { accessibility, credits, settings, title } from 'menu-machines/features';
import { mount } from 'menu-machines/ui';

const menu = createMenu({
  platform: createBrowserPlatform({ name: 'ore' }),
  features: [title('Ore'), settings(), accessibility(), credits(['Made by you'])],
});
mount(menu, document.body);
menu.start();
