// Runs in the page: a game in play, whose devices and frames are in the test's hands.
import { createMenu } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { players, touchControls } from 'menu-machines/features';
import { mount } from 'menu-machines/ui';

export const ACTIONS = [
  { id: 'a', key: 'KeyA', pad: 'Button0' },
  { id: 'b', key: 'KeyB', key2: 'Mouse2', pad: 'Axis0+' },
  { id: 'c', key: 'Mouse0', key2: 'WheelUp', pad: 'Button7' },
];

export function startRawGame(features = []) {
  const [pads, frames] = [[null, null], new Map()];
  let [requests, buttons] = [0, 0];
  navigator.getGamepads = () => pads;
  window.requestAnimationFrame = (callback) => frames.set(++requests, callback) && requests;
  window.cancelAnimationFrame = (request) => frames.delete(request);
  const menu = createMenu({ platform: createBrowserPlatform(), actions: ACTIONS, features });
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

/** A game with a stick for `a` and `b` and a button for `c`, in which a pad and the screen have joined. */
async function startTouchGame() {
  const game = startRawGame([
    touchControls({ stick: ['a', 'b'], buttons: ['c'] }),
    players({ max: 3 }),
  ]);
  const { menu } = game;
  const unmount = mount(menu, document.body);
  await menu.waitFor(({ ready }) => ready);
  for (const device of ['touch', 'pad', 'key']) menu.send({ type: 'player.join', device });
  menu.send({ type: 'menu.hide', hidden: true });
  const onScreen = new Set();

  function fire(type, finger, selector = 'none', side = 0) {
    const node = document.body.lastElementChild.shadowRoot.querySelector(selector) ?? document.body;
    const { x, y, width, height } = node.getBoundingClientRect();
    const place = { clientX: x + width * (0.5 + side), clientY: y + height / 2 };
    const kind = { pointerType: 'touch', pointerId: finger + 2, isPrimary: onScreen.size === 0 };
    node.dispatchEvent(
      new PointerEvent(type, { bubbles: true, composed: true, ...kind, ...place }),
    );
  }
  const STICK = '[data-touch=stick]';
  const ending = (type, made) => (_, finger) => {
    if (!onScreen.delete(finger)) return;
    // The stick goes back to the finger that is left on it.
    if (onScreen.size > 0) for (const action of ['a', 'b']) made(action);
    fire(type, finger);
  };
  /** The system takes the fingers, and the page hears only this. */
  const cutBy = (event) => () => [onScreen.clear(), dispatchEvent(new Event(event))];

  return {
    ...game,
    unmount,
    touches: (made) => ({
      touch(code, finger) {
        if (onScreen.has(finger)) return;
        const action = /Mouse/.test(code) ? 'c' : /Key/.test(code) ? 'a' : 'b';
        made(action);
        if (action === 'c') fire('pointerdown', finger, '[data-action=c]');
        else fire('pointerdown', finger, STICK, action === 'a' ? -0.4 : 0.4);
        onScreen.add(finger);
      },
      slide(code, finger) {
        const action = /Key/.test(code) ? 'a' : 'b';
        made(action);
        if (onScreen.has(finger)) fire('pointermove', finger, STICK, action === 'a' ? -0.9 : 0.9);
      },
      lift: ending('pointerup', made),
      cancelTouch: ending('pointercancel', made),
      rotate: cutBy('orientationchange'),
      switchApp: cutBy('blur'),
    }),
  };
}

/** Plays what a player did, and gives for each action the presses that they made and those that were counted. */
export async function playRawSteps(steps, hasTouch) {
  const game = hasTouch ? await startTouchGame() : startRawGame();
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
    ...game.touches?.(made),
  };
  const ending = [
    ...ACTIONS.flatMap(({ id: _, ...codes }) => Object.values(codes).map((code) => ['up', code])),
    ...(hasTouch ? [0, 1].map((finger) => ['lift', '', finger]) : []),
    ...(hasTouch ? [['plug', '', 0]] : []),
    ['moveMouse'],
    ['resume'],
  ];
  for (const [act, ...args] of [...steps, ...ending]) {
    acts[act](...args);
    // Preact draws in a microtask.
    await Promise.resolve();
    game.frame();
    const { wasPressed, wasReleased } = controls.poll();
    for (const { id } of ACTIONS) {
      tally[id].pressed += wasPressed(id);
      tally[id].released += wasReleased(id);
    }
  }
  const readers = [controls, ...(hasTouch ? [0, 1, 2].map(controls.of) : [])];
  const stuck = ACTIONS.flatMap(({ id }) =>
    readers.some(({ isDown, value }) => isDown(id) || value(id)) ? id : [],
  );
  const isInPlay = game.menu.getView().hidden;
  game.unmount?.();
  await game.menu.stop();
  return { tally, stuck, isInPlay };
}
