import type { Menu } from 'menu-machines';
import { createElement, useSyncExternalStore } from 'react';

export function SaveList({ menu }: { menu: Menu }) {
  const getSlots = () => menu.getView().saves.slots;
  const slots = useSyncExternalStore(menu.subscribe, getSlots, getSlots);
  return slots.map(({ file, name }) =>
    createElement(
      'button',
      { key: file, type: 'button', onClick: () => menu.send({ type: 'save.load', file }) },
      name,
    ),
  );
}
