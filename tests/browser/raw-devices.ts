// Runs in the page: a game in play, whose devices and frames are in the test's hands.
import { createMenu } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';

export const ACTIONS = [
  { id: 'a', key: 'KeyA', pad: 'Button0' },
  { id: 'b', key: 'KeyB', key2: 'Mouse2', pad: 'Axis0+' },
  { id: 'c', key: 'Mouse0', key2: 'WheelUp', pad: 'Button7' },
];

export function startRawGame() {
  const [pads, frames] = [[null, null], new Map()];
  let [requests, buttons] = [0, 0];
  navigator.getGamepads = () => pads;
  window.requestAnimationFrame = (callback) => frames.set(++requests, callback) && requests;
  window.cancelAnimationFrame = (request) => frames.delete(request);
  const menu = createMenu({ platform: createBrowserPlatform(), actions: ACTIONS });
  menu.start();
  menu.send({ type: 'menu.hide', hidden: true });

  const fire = (event) => document.body.dispatchEvent(event);
  const usual = { bubbles: true, cancelable: true };
  const point = (type, button) =>
    fire(new PointerEvent(type, { ...usual, pointerType: 'mouse', button, buttons }));

  function frame() {
    const waiting = [...frames.values()];
    frames.clear();
    for (const callback of waiting) callback();
  }

  return {
    menu,
    frame,
    isPolling: () => frames.size > 0,
    key: (type, code, more) => fire(new KeyboardEvent(type, { ...usual, code, ...more })),
    /** With `isLost`, the page hears nothing of it. */
    mouse(button, isDown, isLost) {
      const [bit, before] = [button === 0 ? 1 : 2, buttons];
      buttons = isDown ? buttons | bit : buttons & ~bit;
      if (!isLost)
        point(before && buttons ? 'pointermove' : isDown ? 'pointerdown' : 'pointerup', button);
    },
    moveMouse: () => point('pointermove', -1),
    wheel: (deltaY) => fire(new WheelEvent('wheel', { ...usual, deltaY })),
    blur: () => dispatchEvent(new Event('blur')),
    pads,
    plug(index, more) {
      const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
      pads[index] = {
        index,
        id: 'Pad',
        mapping: 'standard',
        connected: true,
        buttons,
        axes: [0, 0, 0, 0],
        ...more,
      };
      dispatchEvent(new Event('gamepadconnected'));
      frame();
    },
  };
}

/** Plays what a player did, and gives for each action the presses that they made and those that were counted. */
export function playRawSteps(steps) {
  const game = startRawGame();
  const { controls } = game.menu;
  const physical = new Set();
  const tally = Object.fromEntries(
    ACTIONS.map(({ id }) => [id, { made: 0, pressed: 0, released: 0 }]),
  );
  const made = (code) => {
    for (const action of ACTIONS) if (Object.values(action).includes(code)) tally[action.id].made++;
  };

  function showOnPads() {
    for (const pad of game.pads.filter(Boolean)) {
      for (const index of [0, 7])
        pad.buttons[index] = {
          pressed: physical.has(`Button${index}`),
          value: Number(physical.has(`Button${index}`)),
        };
      pad.axes[0] = Number(physical.has('Axis0+'));
    }
  }

  function set(code, isDown, isLost) {
    if (physical.has(code) === isDown)
      return isDown && code.startsWith('Key') && game.key('keydown', code, { repeat: true });
    const isPad = /^(Button|Axis)/.test(code);
    if (isPad && isDown && !game.pads.some(Boolean)) return;
    if (isDown) made(code);
    physical[isDown ? 'add' : 'delete'](code);
    if (isPad) return showOnPads();
    if (code.startsWith('Mouse')) return game.mouse(Number(code.at(-1)), isDown, isLost);
    // Each way in which a key's release is known to be lost.
    if (isLost === 'meta') for (const type of ['keydown', 'keyup']) game.key(type, 'MetaLeft');
    else if (isLost) game.blur();
    else game.key(isDown ? 'keydown' : 'keyup', code);
  }

  function unplug(index) {
    game.pads[index] = null;
    if (!game.pads.some(Boolean))
      for (const code of ['Button0', 'Button7', 'Axis0+']) physical.delete(code);
  }

  const acts = {
    down: (code) => set(code, true),
    up: (code) => set(code, false),
    lose: (code) => set(code, false, true),
    loseUnderMeta: (code) => set(code, false, 'meta'),
    wheel: () => [made('WheelUp'), game.wheel(-100)],
    blur: game.blur,
    plug: (_, index) => game.pads[index] || [game.plug(index), showOnPads()],
    unplug: (_, index) => unplug(index),
    pause: () => game.menu.send({ type: 'menu.pause' }),
    resume: () => game.menu.send({ type: 'menu.hide', hidden: true }),
    moveMouse: game.moveMouse,
  };
  const ending = [
    ...ACTIONS.flatMap(({ id: _, ...codes }) => Object.values(codes).map((code) => ['up', code])),
    ['moveMouse'],
    ['resume'],
  ];
  for (const [act, ...args] of [...steps, ...ending]) {
    acts[act](...args);
    game.frame();
    const { wasPressed, wasReleased } = controls.poll();
    for (const { id } of ACTIONS) {
      tally[id].pressed += wasPressed(id);
      tally[id].released += wasReleased(id);
    }
  }
  const stuck = ACTIONS.flatMap(({ id }) => (controls.isDown(id) || controls.value(id) ? id : []));
  game.menu.stop();
  return { tally, stuck };
}
