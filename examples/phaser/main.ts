import { createMainMenu } from 'menu-machines';
import { createGame } from './game.ts';

async function start() {
  const { menu } = await createGame(createMainMenu);
  if (new URLSearchParams(location.search).has('inspect')) {
    const container = document.body.appendChild(document.createElement('div'));
    container.style.flex = '1.5';
    const { attachInspector } = await import('menu-machines/inspector');
    attachInspector(menu, { container, onClose: () => container.remove() });
  }
  menu.start();
}

void start();
