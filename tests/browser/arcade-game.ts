// Runs in the page: a menu with the features for a phone or a sofa, and a tour of their pages.
import { t } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { mount } from 'menu-machines/ui';
import { arcadeOptions } from '../support/arcade.ts';

export async function startArcadeGame(look, options) {
  const { createMenu, ...given } = arcadeOptions;
  window.menu = createMenu({
    ...given,
    platform: createBrowserPlatform(),
    delays: { hold: 0, toast: 600_000, quiet: 0 },
    ...options,
  });
  mount(menu, document.body, look);
  menu.start();
  await menu.waitFor(({ ready }) => ready);
}

const show = (page) => ({ type: 'page.show', page });
const usePad = { type: 'input.device', device: 'pad', family: 'xbox' };
const NAMES = ['Ada', 'Bo', 'Cleo', 'Dmitri', 'Eve', 'Farid'];

/** By name, the events that lead on from the stop before. */
export const arcadeTour = {
  Controls: [usePad, show('Controls')],
  TouchControls: [{ type: 'input.device', device: 'touch' }, show('TouchControls')],
  TouchLayout: [show('TouchLayout')],
  Players: [
    show('Players'),
    { type: 'player.join', device: 'pad', family: 'playstation' },
    { type: 'player.join', device: 'key' },
    { type: 'player.join', device: 'key' },
  ],
  PlayerControls: [{ type: 'element.press', id: 'player0.controls' }],
  lostPad: [{ type: 'pad.lost', pad: 0 }],
  HighScores: [
    { type: 'pad.found', pad: 0 },
    ...NAMES.map((name, index) => ({ type: 'score.submit', score: 12_000 - 1750 * index, name })),
    show('HighScores'),
  ],
  play: [
    { type: 'player.join', device: 'touch' },
    { type: 'scene.load', scene: 'One' },
  ],
  Won: [usePad, { type: 'level.win', result: 1200, lines: [t('tip')] }],
  Levels: [show('Levels')],
  retry: [{ type: 'scene.restart' }],
  Lost: [{ type: 'level.lose', lines: ['The cave fell in.'] }],
  scoreName: [{ type: 'score.submit', score: 4100 }],
  scored: [{ type: 'score.name', name: 'Gus' }],
  Achievements: [
    { type: 'achievement.progress', id: 'gems', value: 20 },
    { type: 'achievement.unlock', id: 'ore' },
    show('Achievements'),
  ],
};

export async function goToArcade(stop) {
  for (const event of arcadeTour[stop]) menu.send(event);
  await menu.waitFor(({ hidden, isGuarded }) =>
    stop === 'play' || stop === 'retry' ? hidden : !isGuarded,
  );
}
