import { confirmButton, integerInput, link, type Menu, type Page } from 'menu-machines';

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

export function linkFromSettings(menu: Menu) {
  menu.pages.get('Settings').add(link('Audio', 'Audio'), { before: 'Controls' });
}

export function showSpeakers(menu: Menu, found: boolean) {
  const description = found ? undefined : 'No speakers found.';
  menu.pages.get('Audio').find('Music')?.update({ disabled: !found, description });
}
