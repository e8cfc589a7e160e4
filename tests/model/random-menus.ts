import { createMenu, defineFeature, link } from 'menu-machines';
import { loading, settings } from 'menu-machines/features';
import { assign, createMachine, fromPromise } from 'xstate';

function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (below) => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x6d2b79f5;
    return (state >>> 8) % below;
  };
}

/** By the options of a menu, the state that its callbacks keep. */
export const games = new WeakMap();

const button = (name, more) => ({ type: 'button', name, ...more });
const fail = (what) => {
  throw new Error(`Planted: ${what}`);
};

/** Fetches something. If it is `careless`, a failure leaves it in a dialog with no way out. */
const courier = (isCareless) =>
  defineFeature({
    id: 'courier',
    machine: createMachine({
      id: 'courier',
      context: { parcels: 0 },
      initial: 'idle',
      states: {
        idle: { on: { 'courier.go': 'away' } },
        away: {
          invoke: {
            id: 'deliver',
            src: fromPromise(async () => {}),
            onDone: { target: 'idle', actions: assign({ parcels: 1 }) },
            onError: isCareless ? 'lost' : 'idle',
          },
        },
        ...(isCareless && { lost: {} }),
      },
    }),
    view: ({ value, context }) => ({ value, ...context }),
    dialogs: (state) =>
      isCareless
        ? [{ type: 'modal', id: 'lost', open: state.courier.value === 'lost', elements: [] }]
        : [],
  });

/**
 * A model of a small menu, the same for the same seed. Its pages hang together by links that a value,
 * a setting, a feature or the game's own state may hide, and some of its callbacks throw.
 */
export function randomMenu(seed) {
  return () => {
    const random = randomFrom(seed);
    const ids = ['Main', 'A', 'B', 'C', 'D'].slice(0, 3 + random(3));
    const anyPage = () => ids[random(ids.length)];
    const parts = Object.fromEntries(ids.map((id) => [id, []]));
    const game = { hasKey: false, coins: 1 };
    const features = [settings()];
    let count = 0;

    /** Each gives a condition for a page, and puts on the pages what can make it true. */
    const gates = [
      () => () => ({}),
      (page) => {
        const id = `Tick ${count++}`;
        parts[page].push(() => ({ type: 'toggle', name: id }));
        return () => ({ visibleWhen: { id, is: true } });
      },
      () => {
        const setting = `Mode${count++}`;
        parts[anyPage()].push(() => ({ type: 'toggle', name: setting, setting }));
        return ({ settings }) => ({ hidden: !settings[setting] });
      },
      () => {
        const name = `Take ${count++}`;
        parts[anyPage()].push(() => button(name, { onPress: () => (game.hasKey = true) }));
        return () => ({ hidden: !game.hasKey });
      },
      (page) => {
        if (!features.some(({ id }) => id === 'courier')) features.push(courier(random(3) === 0));
        const name = `Send ${count++}`;
        parts[page].push(() => button(name, { send: { type: 'courier.go' } }));
        return (state) => ({ hidden: state.courier.parcels === 0 });
      },
    ];
    function addBehindGate(page, element) {
      const condition = gates[random(gates.length)](page);
      parts[page].push((state) => ({ ...element, ...condition(state) }));
    }

    for (const [index, id] of ids.entries())
      if (index > 0 && random(8) > 0) addBehindGate(ids[random(index)], link(id));
    for (let bugs = random(3); bugs > 0; bugs--) {
      const name = `Bug ${count++}`;
      const onPress = random(2) ? () => fail(name) : () => game.coins-- === 0 && fail('no coins');
      addBehindGate(anyPage(), button(name, { onPress }));
    }
    if (random(3) === 0) {
      const breaks = random(2) === 0;
      const load = async ({ scene }) => ({
        activate: () => breaks && scene === 2 && fail('scene'),
      });
      features.push(loading({ scenes: { load } }));
      for (const scene of [1, 2])
        addBehindGate(anyPage(), button(`Play ${scene}`, { send: { type: 'scene.load', scene } }));
    }
    parts.Main.push(() => link('Settings'));
    const pages = ids.map((id) => ({
      id,
      elements: (state) => parts[id].map((part) => part(state)),
    }));
    const options = { createMenu, features, pages };
    games.set(options, game);
    return options;
  };
}
