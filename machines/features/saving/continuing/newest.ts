import { memo } from '../../../core/memo.ts';
import type { SavesView } from '../saves/index.ts';
import { type Progress, standInFor } from '../saves/index.ts';
import { orderOf } from '../store/index.ts';

export const idOf = ({ file, from }: Pick<Progress, 'file' | 'from'>) => from ?? file;

const newestOf = (all: readonly (Progress | null)[]) =>
  all.reduce(
    (best, each) => (!each || (best && orderOf(best) >= orderOf(each)) ? best : each),
    null,
  );

/** Memoised, since an autosave changes only the snapshots, and there may be thousands of saves. */
const newestSave = memo(newestOf);

/**
 * The newest progress that has not been `tried`, of all saves or of `file`. On the first try an
 * unreadable file counts too, so that the player hears why they get an older one. Where a save and
 * a snapshot are equally new, the save wins.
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
