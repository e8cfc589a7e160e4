import { setImmediate as yieldTurn } from 'node:timers/promises';
import type { Scenes } from 'menu-machines';
import type { PcSave } from 'menu-machines/pc-save';
import { plain } from './draw.ts';

/** A room, in a terminal, is its inventory. Loading counts the items. */
export const createScenes = (show: (lines: string[]) => void): Scenes<PcSave> => ({
  async load({ scene, save }, { signal, onProgress }) {
    const items = save?.body?.itemData ?? [];
    const counts = new Map<string, number>();
    for (const [index, item] of items.entries()) {
      const name = plain(String(item?.spawnId));
      counts.set(name, (counts.get(name) ?? 0) + 1);
      onProgress((index + 1) / items.length);
      await yieldTurn(undefined, { signal });
    }
    const heading = `${plain(save?.header.roomName ?? '')} · scene ${scene} · ${items.length} items · Esc pauses`;
    const inventory = [...counts]
      .sort((a, b) => b[1] - a[1])
      .map(([name, count]) => `${String(count).padStart(4)} × ${name}`);
    return { activate: () => show([heading, '', ...inventory]) };
  },
});
