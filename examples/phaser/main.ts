import { createMainMenu } from 'menu-machines';
import { speak } from 'menu-machines/browser';
import { createGame } from './game.ts';

async function start() {
  // Made first, because Phaser measures the room that is left for it as it starts.
  const container =
    new URLSearchParams(location.search).has('inspect') &&
    document.body.appendChild(document.createElement('div'));
  if (container) container.style.flex = '1.5';
  const { menu } = await createGame(createMainMenu);
  if (container) {
    const { attachInspector } = await import('menu-machines/inspector');
    attachInspector(menu, { container, onClose: () => container.remove() });
  }
  speak(menu);
  menu.start();
}

void start();
