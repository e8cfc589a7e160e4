// The Phaser example in a scripted world. What it shows is read off Phaser's display list.
import { createScriptedMenu, exposeToDriver } from 'menu-machines/testing';
import { createGame } from '../../examples/phaser/game.ts';

let running;

/** Makes a new game without loading the page again, as Phaser takes long to compile. */
window.restart = async () => {
  await running?.menu.stop();
  running?.menuScene.game.destroy(true);
  let script;
  running = await createGame(({ platform: { watchInput }, ...options }) => {
    script = createScriptedMenu({ ...options, ports: { watchInput, display: undefined } });
    return script.menu;
  });
  running.menu.start();

  exposeToDriver(script, () => {
    const { list } = running.menuScene.children;
    const [page = null, ...controls] = list.flatMap(({ name }) => name || []);
    return { page, controls, text: list.flatMap(({ text }) => text ?? []).join('\n') };
  });
};
