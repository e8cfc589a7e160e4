import { defineFeature, link } from 'menu-machines';
import { assign, emit, fromPromise, setup } from 'xstate';

const shopMachine = setup({
  types: {
    context: {} as { coins: number },
    events: {} as { type: 'shop.buy' } | { type: 'scene.left' },
    emitted: {} as { type: 'shop.bought'; item: string },
  },
  actors: { deliver: fromPromise(async () => 'sword') },
  delays: { thanks: 2000 },
  guards: { canPay: ({ context }) => context.coins > 0 },
  actions: {
    add: assign(({ context }, coins: number) => ({ coins: context.coins + coins })),
    announce: emit((_, item: string) => ({ type: 'shop.bought' as const, item })),
  },
}).createMachine({
  id: 'shop',
  context: { coins: 1 },
  // The loading feature emits this. A transition is all that it takes to hear it.
  on: { 'scene.left': { actions: { type: 'add', params: 1 } } },
  initial: 'open',
  states: {
    open: { on: { 'shop.buy': { guard: 'canPay', target: 'buying' } } },
    buying: {
      invoke: {
        src: 'deliver',
        onDone: {
          target: 'thanking',
          actions: [
            { type: 'add', params: -1 },
            { type: 'announce', params: ({ event }) => event.output },
          ],
        },
        onError: 'open',
      },
    },
    thanking: { after: { thanks: 'open' } },
  },
});

export const shop = defineFeature({
  id: 'shop',
  machine: shopMachine,
  view: ({ context, value }) => ({ coins: context.coins, status: value }),
  pages: [
    {
      id: 'Shop',
      title: 'Shop',
      elements: ({ shop: { coins, status } }) => [
        { type: 'text', id: 'coins', name: status === 'thanking' ? 'Thanks!' : `Coins: ${coins}` },
        { type: 'button', name: 'Buy', send: { type: 'shop.buy' }, disabled: coins === 0 },
      ],
    },
  ],
  entries: [{ page: 'Main', elements: [link('Shop')] }],
});
