import { memo } from '../../../core/memo.ts';
import { type Progress, standInFor } from '../saves/rows.ts';
import type { SavesView } from '../saves/saves.types.ts';
import { orderOf } from '../store/order.ts';

export const idOf = ({ file, from }: Pick<Progress, 'file' | 'from'>) => from ?? file;

const newestOf = (all: readonly (Progress | null)[]) =>
  all.reduce(
    (best, each) => (!each || (best && orderOf(best) >= orderOf(each)) ? best : each),
    null,
  );

/** An autosave leaves the saves as they were, however many they are. */
const newestSave = memo(newestOf);

/**
 * The newest progress that has not been `tried`, of all saves or of `file`. At first a file that
 * cannot be read counts too, so that the player hears why they get an older one. Of two as new as
 * each other, their own save wins.
 */
export function newestIn(saves: SavesView, tried: readonly string[] = [], file?: string) {
  const { slots, snapshots = [], unreadable } = saves;
  const isFirst = tried.length === 0;
  return newestOf(
    [
      ...(isFirst && !file ? [newestSave(slots)] : slots),
      ...snapshots,
      ...(isFirst ? unreadable.map(standInFor) : []),
    ].filter((each) => each && (file ?? each.file) === each.file && !tried.includes(idOf(each))),
  );
}
