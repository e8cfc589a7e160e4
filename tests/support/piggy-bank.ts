import { defineFeature, link } from 'menu-machines';
import { assign, setup } from 'xstate';

/** A game's feature. With the bug, its one coin is too few for what costs one. */
export function piggyBank(hasBug) {
  const machine = setup({
    guards: { canPay: ({ context }) => context.coins >= (hasBug ? 2 : 1) },
  }).createMachine({
    id: 'bank',
    context: { coins: 1 },
    initial: 'open',
    states: {
      open: {
        on: { 'bank.buy': { guard: 'canPay', target: 'empty', actions: assign({ coins: 0 }) } },
      },
      empty: { initial: 'sad', states: { sad: {} } },
    },
  });
  return defineFeature({
    id: 'bank',
    machine,
    view: ({ context }) => context,
    pages: [
      {
        id: 'Bank',
        title: 'Bank',
        elements: ({ bank }) => [
          { type: 'button', id: 'Buy', name: `Spend ${bank.coins}`, send: { type: 'bank.buy' } },
        ],
      },
    ],
    entries: [{ page: 'Main', elements: [link('Bank')] }],
  });
}

export const menuOptions = (hasBug = false) => ({
  omitPages: ['Saves', 'NewGame'],
  events: [{ type: 'scene.load', scene: 1 }],
  features: [piggyBank(hasBug)],
});
