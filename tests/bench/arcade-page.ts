// The half of the benchmarks of touch and players that runs in the browser.
import { options } from 'preact';
import { startArcadeGame } from '../browser/arcade-game.ts';

const WAYS = ['left', 'right', 'up', 'down'];
const FRAMES = 2000;
const ROUNDS = 9;

async function play() {
  menu.send({ type: 'scene.load', scene: 'One' });
  await menu.waitFor(({ hidden }) => hidden);
  await new Promise((resume) => setTimeout(resume, 50));
}

window.bench = {
  async prepareTouch() {
    await startArcadeGame();
    await play();
    menu.send({ type: 'input.device', device: 'touch' });
    window.seen = [];
    // `touchstart` follows `pointerdown` at once, before any frame.
    addEventListener('touchstart', () => seen.push(menu.controls.poll().wasPressed('Jump')), true);
  },

  /** A frame is the platform's reading of four busy pads, and the game's reading of four players. */
  async pollPlayers() {
    const pads = [0, 1, 2, 3].map((index) => ({
      index,
      id: 'Pad',
      mapping: 'standard',
      connected: true,
      axes: [0, 0, 0, 0],
      buttons: Array.from({ length: 17 }, () => ({ pressed: false, value: 0 })),
    }));
    let nextFrame;
    navigator.getGamepads = () => pads;
    window.requestAnimationFrame = (callback) => {
      nextFrame = callback;
      return 1;
    };
    await startArcadeGame();
    const readPads = nextFrame;
    readPads();
    for (const { index } of pads) menu.send({ type: 'player.join', device: 'pad', pad: index });
    await play();
    const players = pads.map(({ index }) => menu.controls.of(index));
    let [renders, presses] = [0, 0];
    options.diffed = () => renders++;
    menu.subscribe(() => renders++);

    function frame(count) {
      for (const { axes, buttons, index } of pads) {
        axes.splice(0, 2, Math.sin(count / 20 + index), Math.cos(count / 20 + index));
        buttons[0].pressed = (count + index) % 15 < 5;
      }
      readPads();
      for (const { poll, direction, isDown } of players) {
        presses += poll().wasPressed('Jump');
        direction(WAYS);
        isDown('dash');
      }
    }
    const times = Array.from({ length: ROUNDS }, () => {
      const start = performance.now();
      for (let count = 0; count < FRAMES; count++) frame(count);
      return (performance.now() - start) / FRAMES;
    });
    await new Promise((resume) => setTimeout(resume, 50));
    return { ms: times.sort((a, b) => a - b)[(ROUNDS - 1) / 2], renders, presses };
  },
};
