// The Phaser example in a scripted world. What it shows is read off Phaser's display list.
import { createScriptedMenu, exposeToDriver } from 'menu-machines/testing';
import { createGame } from '../../examples/phaser/game.ts';

let script;
const { menu, menuScene } = await createGame(({ platform: { watchInput }, ...options }) => {
  script = createScriptedMenu({ ...options, ports: { watchInput, display: undefined } });
  return script.menu;
});
menu.start();

exposeToDriver(script, () => {
  const { list } = menuScene.children;
  const [page = null, ...controls] = list.flatMap(({ name }) => name || []);
  return { page, controls, text: list.flatMap(({ text }) => text ?? []).join('\n') };
});
