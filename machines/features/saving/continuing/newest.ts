import { type Progress, standInFor } from '../saves/rows.ts';
import type { SavesView } from '../saves/saves.types.ts';
import { savedAt } from '../saves/scan.ts';

export const idOf = ({ file, from }: Pick<Progress, 'file' | 'from'>) => from ?? file;

/**
 * The newest progress that has not been `tried`. At first a file that cannot be read counts too, so
 * that the player hears why they get an older one. Of two as new as each other, their own save wins.
 */
export function newestIn(saves: SavesView, tried: readonly string[] = []): Progress | null {
  const { slots, snapshots = [], unreadable } = saves;
  const damaged = tried.length > 0 ? [] : unreadable.map(standInFor);
  return [...slots, ...snapshots, ...damaged]
    .filter((each) => !tried.includes(idOf(each)))
    .reduce<Progress | null>(
      (best, each) => (best && savedAt(best) >= savedAt(each) ? best : each),
      null,
    );
}
