// The menus that are audited, for Node and for the page alike.
import { createMenu, link } from 'menu-machines';
import { createMemoryRemote } from 'menu-machines/memory';
import { menuOptions } from '../../examples/three/menu.ts';
import { arcadeOptions } from '../support/arcade.ts';
import { example } from '../support/example.ts';
import { onlineOptions } from '../support/online.ts';

const button = (name, more) => ({ type: 'button', name, onPress() {}, ...more });

/** One page for each check. */
const PLANTED = {
  Clipped: [button('Wide', { style: { width: '900px' } })],
  Overlap: [button('One'), button('Two', { style: { marginTop: '-30px' } })],
  Split: [button('Narrow', { style: { width: '4em', minWidth: '0' } })],
  Hidden: [
    { type: 'text', name: 'Line\n'.repeat(9), style: { height: '2em', overflow: 'hidden' } },
  ],
  Focus: [button('Plain', { style: { background: '#222', color: '#fff' } })],
  Small: [button('Tiny', { style: { minHeight: '0', padding: '0', fontSize: '9px' } })],
  Blank: [button('', { id: 'Blank' })],
  Tight: [button('Continue', { style: { width: '7.2em' } })],
};

export const menus = {
  reference: example,
  arcade: arcadeOptions,
  online: onlineOptions(createMemoryRemote()),
  skyTiles: menuOptions({ load: async ({ save }) => ({ activate() {}, save: () => save }) }),
  planted: {
    createMenu,
    pages: [
      { id: 'Main', elements: Object.keys(PLANTED).map((id) => link(id)) },
      ...Object.entries(PLANTED).map(([id, elements]) => ({ id, title: `<${id}>`, elements })),
    ],
  },
};
