import { createMenu, type Scenes, type Text, t } from 'menu-machines';
import { mountPrompt, thumbnailOf } from 'menu-machines/browser';
import { ask, showBreak, showReward } from 'menu-machines/features';
import { mount } from 'menu-machines/ui';
import { isPerfect } from './achievements.ts';
import { createGame, type Game } from './game/game.ts';
import type { Save } from './game/save-data.ts';
import { account, cloud, openPlatform } from './host.ts';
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

const platform = await openPlatform();
const options = menuOptions(scenes);
const menu = createMenu({ ...options, features: [...options.features, cloud], platform });

async function buyHint() {
  const answers: Record<string, Text> = { pay: t('ok') };
  if (menu.getView().portal.hasAds) answers.watch = t('hint.watch');
  const answer = await ask(menu, { title: t('hint.ask'), text: t('hint.price'), answers });
  if (answer === 'watch') return (await showReward(menu, 'hint')) ? 'free' : undefined;
  return answer ? 'paid' : undefined;
}

const game: Game = createGame({
  display: platform.display,
  buses: platform.mixer,
  poll: menu.controls.poll,
  isStill: () => menu.getView().accessibility.reducedMotion,
  translate: menu.translate,
  isPaused: () => !menu.getView().isPlaying,
  isMirrored: () => menu.getView().language.dir === 'rtl',
  getSettings: () => menu.getView().settings,
  isTouched: () => menu.getView().touchControls.isShown,
  showPrompt: (action, node) => mountPrompt(menu, action, node),
  pause: () => menu.send({ type: 'menu.pause' }),
  tell: (text) => menu.send({ type: 'toast.show', text }),
  buyHint,
  onWin: (count) => menu.send({ type: 'level.win', result: count, lines: [t('moves', { count })] }),
  onFall: (count) => menu.send({ type: 'level.lose', lines: [t('fell', { count })] }),
});

menu.on('level.lost', () => menu.send({ type: 'achievement.unlock', id: 'fall' }));
menu.on('level.won', () => showBreak(menu));
menu.on('level.won', ({ scene, result }) => {
  const value = menu.getView().levels.all.filter(({ isDone }) => isDone).length;
  menu.send({ type: 'achievement.progress', id: 'summit', value });
  if (isPerfect(scene, result)) menu.send({ type: 'achievement.unlock', id: 'perfect' });
});

mount(menu, document.body, { theme, liveScene: true });
menu.start();
if (account) menu.send({ type: 'sync.signIn', account });
