import { createMainMenu, defineFeature } from 'menu-machines';
import { createMemoryPlatform } from 'menu-machines/memory';
import { pcSave } from 'menu-machines/pc-save';
import { assign, createActor, createMachine } from 'xstate';
import { pcBytes } from '../support/saves.ts';
import { figure, race, row } from './measure.ts';

const EVENTS = 20_000;
const [show, back] = [{ type: 'page.show', page: 'Saves' }, { type: 'page.back' }];

const flip = (send, read) => () => {
  for (let count = 0; count < EVENTS; count++) {
    send(count % 2 ? back : show);
    if (read().stack.length !== 2 - (count % 2)) throw new Error('The event had no effect.');
  }
};

function bareStack() {
  const on = {
    'page.show': {
      actions: assign({ stack: ({ context, event }) => [...context.stack, event.page] }),
    },
    'page.back': { actions: assign({ stack: ({ context }) => context.stack.slice(0, -1) }) },
  };
  const actor = createActor(createMachine({ context: { stack: ['Main'] }, on })).start();
  return flip(
    (event) => actor.send(event),
    () => actor.getSnapshot().context,
  );
}

async function menuWith(count, featureCount = 0) {
  const bytes = pcBytes({}, '');
  const saves = Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${index}.pc`, bytes]),
  );
  const platform = { ...createMemoryPlatform({ saves }), audio: undefined };
  const features = Array.from({ length: featureCount }, (_, index) =>
    defineFeature({
      id: `feature${index}`,
      machine: createMachine({ context: { index }, on: { [`feature${index}.go`]: {} } }),
      view: ({ context }) => context,
    }),
  );
  const menu = createMainMenu({ platform, features, saveFormat: pcSave(), scenes: { load() {} } });
  menu.start();
  await menu.waitFor((view) => view.ready && view.saves.slots.length === count);
  return flip(menu.send, menu.getView);
}

export default async function* navigation() {
  const [bare, few, many, featured] = await race([
    bareStack(),
    await menuWith(10),
    await menuWith(10_000),
    await menuWith(10, 50),
  ]);
  const each = (ms) => figure((ms / EVENTS) * 1000, ' µs');
  yield row(
    'A navigation event, from send to new view',
    `${each(few)} (${figure(few / bare, '×')})`,
    `a bare XState stack: ${each(bare)}`,
    'within 15×',
    few / bare <= 15,
  );
  yield row(
    'The same with 50 more features',
    `${each(featured)} (${figure(featured / bare, '×')})`,
    'the same',
    'within 15×',
    featured / bare <= 15,
  );
  yield row(
    'The same with 10,000 saves listed',
    `${each(many)} (${figure(many / few, '×')})`,
    `with 10: ${each(few)}`,
    'within 1.5×',
    many / few <= 1.5,
  );
}
