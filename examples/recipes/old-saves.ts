import { jsonSave } from 'menu-machines';
import { importLocalStorage } from 'menu-machines/features';

/** For a game that kept Base64 of JSON in localStorage, and exported the same as .txt files. */
export const oldGame = {
  saveFormat: jsonSave({
    scene: 'Village',
    adopt: (text) => ({ data: JSON.parse(atob(text)) }),
    migrations: [(data) => ({ ...data, lives: 3 })],
  }),
  features: [importLocalStorage({ keys: ['save', /^slot\d$/] })],
};
