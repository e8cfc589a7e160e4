// Runs in the page: a menu with every page of ours, and a tour of them.
import { createMainMenu, jsonSave } from 'menu-machines';
import { createBrowserPlatform, thumbnailOf } from 'menu-machines/browser';
import { builtInLanguages } from 'menu-machines/languages';
import { createMemoryPlatform } from 'menu-machines/memory';
import { mount } from 'menu-machines/ui';
import { allAccessFeatures, allSavingFeatures, allShellFeatures } from '../support/features.ts';

function picture() {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  for (const [fillStyle, ...box] of [
    ['#58a', 0, 0, 300, 150],
    ['#384', 0, 100, 300, 50],
    ['#fd3', 190, 20, 40, 40],
  ])
    Object.assign(context, { fillStyle }).fillRect(...box);
  return thumbnailOf(canvas);
}

export async function startThemedGame(look, options) {
  const format = jsonSave();
  const saveOf = (name) =>
    format.write(
      format.stamp(
        { ...format.create(name, {}), detail: 'Level 3, Knight' },
        { playtime: () => 4000, picture: picture() },
      ),
    );
  const menu = createMainMenu({
    title: { text: 'Star Miner', accent: 'Star' },
    about: ['A game about ore.'],
    examples: ['Example'],
    languages: builtInLanguages(),
    actions: [{ id: 'Jump', key: 'Space', pad: 'Button0' }],
    newGame: [
      { type: 'toggle', name: 'Hard' },
      { type: 'option', name: 'Hero', options: ['Knight', 'Witch'] },
    ],
    platform: {
      ...createMemoryPlatform({
        saves: { 'Slot 1.json': saveOf('Ada'), 'Slot 2.json': saveOf('Bo') },
      }),
      accessPreferences: createBrowserPlatform().accessPreferences,
    },
    features: [...allSavingFeatures(), ...allShellFeatures(), ...allAccessFeatures(['Jump'])],
    detailedControls: true,
    delays: { hold: 0, logo: 600_000, toast: 600_000, quiet: 0 },
    scenes: {
      load: ({ scene, save }, { onProgress }) =>
        new Promise((resolve) =>
          scene === 'Slow' ? onProgress(0.5) : resolve({ activate() {}, save: () => save }),
        ),
    },
    ...options,
  });
  mount(menu, document.body, look);
  menu.start();
  await menu.waitFor(({ ready }) => ready);
  window.menu = menu;
}

const show = (page) => ({ type: 'page.show', page });

const showTab = (tab) => ({
  type: 'element.change',
  id: 'settings.tabs',
  value: `settings.${tab}`,
});
const question = { title: 'Sell the sword?', text: 'It will fetch 30 coins.' };

/** By name, the events that lead on from the stop before. */
export const tour = {
  Logo: [],
  PressAnyKey: [{ type: 'splash.skip' }],
  Main: [{ type: 'splash.skip' }],
  Credits: [show('Credits'), { type: 'credits.scroll', line: 3 }],
  Settings: [show('Settings')],
  sound: [showTab('sound')],
  display: [showTab('display')],
  ...Object.fromEntries(
    ['NewGame', 'Saves', 'Slots', 'Controls', 'Language'].map((page) => [page, [show(page)]]),
  ),
  ...Object.fromEntries(
    ['About', 'Examples', 'History', 'Paste', 'Backup', 'Deleted'].map((page) => [
      page,
      [show(page)],
    ]),
  ),
  Accessibility: [show('Accessibility')],
  options: [
    show('Controls'),
    { type: 'element.change', id: 'controls.title', value: 'tuning.title' },
  ],
  FileInformation: [{ type: 'save.edit', file: 'Slot 1.json' }],
  keyboard: [{ type: 'input.intent', intent: 'confirm', device: 'pad' }],
  dialog: [{ type: 'modal.close' }, { type: 'element.press', id: 'Delete' }],
  Loading: [{ type: 'modal.close' }, { type: 'scene.load', scene: 'Slow' }],
  play: [{ type: 'loading.cancel' }, { type: 'save.continue' }],
  Pause: [{ type: 'menu.pause' }],
  SaveAs: [show('SaveAs')],
  Won: [{ type: 'level.win', result: 1200, lines: ['1,200 points', 'No lives lost'] }],
  Levels: [show('Levels')],
  retry: [{ type: 'scene.restart' }],
  question: [{ type: 'question.ask', id: 'sell', question }],
  toast: [{ type: 'question.answer' }, { type: 'toast.show', text: 'You found a key.' }],
  Lost: [{ type: 'level.lose', lines: ['The cave fell in.'] }],
};

export async function goTo(stop) {
  for (const event of tour[stop]) menu.send(event);
  if (stop === 'play' || stop === 'retry') await menu.waitFor(({ hidden }) => hidden);
}
