import { defineFeature, extensionPoint } from 'menu-machines';
import { emit, setup } from 'xstate';

/** Each gets the price that the ones before it have made. */
export const discount = extensionPoint<(price: number) => number>();

const prices = defineFeature({
  id: 'prices',
  setup: ({ extensionsAt }) => ({
    offers: {
      after: (price: number) => extensionsAt(discount).reduce((sum, apply) => apply(sum), price),
    },
  }),
});

export const sale = defineFeature({
  id: 'sale',
  setup: () => ({ extensions: [discount((price) => price / 2)] }),
});

export const till = defineFeature({
  id: 'till',
  // A game that names the till gets the prices with it.
  needs: [prices],
  machine: ({ use }) =>
    setup({
      types: {
        events: {} as { type: 'till.buy'; price: number },
        emitted: {} as { type: 'till.paid'; coins: number },
      },
      actions: {
        pay: emit(({ event }) => ({
          type: 'till.paid' as const,
          coins: use(prices).after(event.price),
        })),
      },
    }).createMachine({ on: { 'till.buy': { actions: 'pay' } } }),
});
