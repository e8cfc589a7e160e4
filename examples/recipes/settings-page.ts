import { confirmButton, integerInput, type Menu, type Page } from 'menu-machines';

export const audioPage: Page = {
  id: 'Audio',
  title: 'Audio',
  elements: [
    { type: 'toggle', name: 'Music', setting: 'Music', value: true },
    {
      type: 'slider',
      name: 'Music volume',
      setting: 'MusicVolume',
      value: 0.8,
      visibleWhen: { id: 'Music', is: true },
    },
    integerInput({ name: 'Voices', setting: 'Voices', value: 32, min: 8, max: 128, draft: true }),
    confirmButton({ name: 'Apply', question: 'Restart the mixer?', send: { type: 'page.apply' } }),
  ],
};

export function lockMusic(menu: Menu) {
  const page = menu.pages.get('Audio');
  menu.batch(() => {
    page.find('Music')?.update({ value: false, disabled: true });
    page.add({ type: 'text', name: 'No speakers found.', variant: 'warning' }, { before: 'Music' });
  });
}
