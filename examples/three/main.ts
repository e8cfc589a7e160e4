import { createMenu, type Scenes, t } from 'menu-machines';
import { createBrowserPlatform, mountPrompt, thumbnailOf } from 'menu-machines/browser';
import { ask } from 'menu-machines/features';
import { mount } from 'menu-machines/ui';
import { isPerfect } from './achievements.ts';
import { createGame, type Game } from './game/game.ts';
import type { Save } from './game/save-data.ts';
import { menuOptions } from './menu.ts';
import theme from './theme.css?inline';

const scenes: Scenes<Save> = {
  load: async ({ scene, save, fromStart }) => ({
    activate: () => game.start(String(scene), fromStart ? undefined : save?.data.run),
    save: save && (() => ({ ...save, data: { run: game.getRun() }, detail: game.describe() })),
    thumbnail: () => thumbnailOf(game.draw()),
    dispose: () => game.end(),
  }),
};

const platform = createBrowserPlatform({ name: 'sky-tiles' });
const menu = createMenu({ ...menuOptions(scenes), platform });

const game: Game = createGame({
  display: platform.display,
  buses: platform.mixer,
  poll: menu.controls.poll,
  isStill: () => menu.getView().accessibility.reducedMotion,
  translate: menu.translate,
  isPaused: () => !menu.getView().hidden,
  isMirrored: () => menu.getView().language.dir === 'rtl',
  getSettings: () => menu.getView().settings,
  isTouched: () => menu.getView().touchControls.isShown,
  showPrompt: (action, node) => mountPrompt(menu, action, node),
  pause: () => menu.send({ type: 'menu.pause' }),
  tell: (text) => menu.send({ type: 'toast.show', text }),
  mayHint: () => ask(menu, { title: t('hint.ask'), text: t('hint.price') }),
  onWin: (count) => menu.send({ type: 'level.win', result: count, lines: [t('moves', { count })] }),
  onFall: (count) => menu.send({ type: 'level.lose', lines: [t('fell', { count })] }),
});

menu.on('level.lost', () => menu.send({ type: 'achievement.unlock', id: 'fall' }));
menu.on('level.won', ({ scene, result }) => {
  const value = menu.getView().levels.all.filter(({ isDone }) => isDone).length;
  menu.send({ type: 'achievement.progress', id: 'summit', value });
  if (isPerfect(scene, result)) menu.send({ type: 'achievement.unlock', id: 'perfect' });
});

mount(menu, document.body, { theme, liveScene: true });
menu.start();
