import { MenuError } from '../../../../core/errors/menu-error.ts';
import type { StoredFile } from '../../../../core/ports.ts';
import { formatOf } from '../../format/save-format.ts';
import { type OpenSave, underItsName } from '../open-save.ts';
import type { Repository } from '../repository.ts';
import { haveSameBytes, revisionOfOwn } from '../write-save.ts';
import { createReading } from './describe.ts';
import { aheadIn, baseOf, baseOfData, type Family, type Label, nameFor } from './family.ts';
import { createFollowing } from './follow.ts';
import { withoutTooNew, withRoom } from './room.ts';
import { createTimeline } from './timeline.ts';

/** How one kind of snapshot is kept. */
export interface Policy {
  kind: Label['kind'];
  /** Writes nothing where that would store no progress. */
  skipsSame: boolean;
  /** Chooses what to drop of one save's snapshots of this kind, which come newest first. */
  surplusOf<Item extends { time: number }>(history: readonly Item[]): readonly Item[];
}

export interface SnapshotWork {
  /** Rejects for a state that could not be read back. */
  check(data: Blob): Promise<Blob>;
  /** Aborts when the write is given up on. */
  signal?: AbortSignal;
  /** What waits for the write. Where that loads a snapshot, the snapshot must stay. */
  next?: object;
}

/** The part of the repository that keeps autosaves and quicksaves beside their saves. */
export function createHistory(repository: Repository) {
  const timeline = createTimeline(repository);
  const newGames = new Set<string>();
  const following = createFollowing(repository, timeline, newGames);
  /** How each open save looked in the listing when it was last read. */
  const verified = new WeakMap<OpenSave, string>();

  async function isSameProgress(a: Blob | undefined, b: Blob) {
    if (!a) return false;
    const format = await formatOf(repository.source);
    // A format may be made from ours, with files that ours cannot compare.
    return (await format.isSameProgress?.(a, b).catch(() => undefined)) ?? haveSameBytes(a, b);
  }

  /** The save under this name may have become another window's, or another playthrough's. */
  async function checkStillOurs(open: OpenSave, save: StoredFile) {
    const seen = `${open.revision} ${save.modified} ${baseOf(save)}`;
    if (verified.get(open) === seen) return;
    const { revision } = await repository.store.read('saves', open.file);
    if (revision !== open.revision) open.revision = await revisionOfOwn(repository.store, open);
    verified.set(open, seen);
  }

  /** Another window may have deleted the save, and may yet bring it back. */
  async function ownAmongDeleted({ file, revision }: OpenSave) {
    const deleted = await repository.store.read('deleted', file).catch(() => undefined);
    return deleted?.revision === revision ? baseOfData(deleted.data) : undefined;
  }

  const isNewGame = ({ file, revision }: OpenSave) => newGames.has(`${revision} ${file}`);

  /** Stores a state beside a save, and keeps the history to its policy. Gives the new file. */
  async function add(
    family: Family,
    data: Blob,
    label: Pick<Label, 'time' | 'base' | 'isOnNewGame'>,
    { kind, surplusOf }: Policy,
    { signal, next }: Partial<SnapshotWork> = {},
  ) {
    const isOnNewGame = label.isOnNewGame || (family.save && aheadIn(family)[0]?.isOnNewGame);
    const name = nameFor({ ...label, file: family.file, kind, isOnNewGame });
    const { file } = await withRoom(repository, () =>
      repository.store.create(name, data, { signal, hasOwnName: true }),
    );
    timeline.note(label.time);
    async function prune() {
      const others = family.snapshots.filter((entry) => entry.kind === kind);
      const history = [
        { time: label.time, stored: { file } },
        ...(await withoutTooNew(repository, others)),
      ];
      // The new one stays even where it is not the newest, as when it is what a window has closed on.
      for (const { stored } of surplusOf(history.sort((a, b) => b.time - a.time)))
        if (![file, Object(next).from].includes(stored.file))
          await repository.store.erase('saves', stored.file);
    }
    if (!signal?.aborted) await prune().catch(repository.onError);
    return file;
  }

  /** Call it in the turn of the open file. Resolves false where there was nothing new to write. */
  async function write(open: OpenSave, state: Blob, policy: Policy, work: SnapshotWork) {
    const { last } = open;
    const data = await underItsName(open, state, open.newName);
    if (policy.skipsSame && !open.isRestored && (await isSameProgress(last?.data, data)))
      return false;
    const checked = await work.check(data);
    await repository.settle();
    const family = await timeline.catchUp(open.file);
    if (open.isLost) throw new MenuError('not-found');
    if (family.save) await checkStillOurs(open, family.save);
    const base = family.save ? baseOf(family.save) : await ownAmongDeleted(open);
    const label = { time: timeline.next(), base, isOnNewGame: isNewGame(open) };
    const file = await add(family, checked, label, policy, work);

    if (work.signal?.aborted && open.last !== last) {
      // It was given up on, and a later state has been stored since.
      await repository.store.erase('saves', file);
      return false;
    }
    // While the store was at it, a new save has taken the name of ours, which had vanished.
    if (open.isLost && !open.deletedAs)
      await following.shelveOrphans(await timeline.look(open.file));
    open.last = { data, time: label.time, base: await baseOfData(checked) };
    open.isRestored = false;
    return true;
  }

  return {
    ...timeline,
    ...createReading(repository, timeline),
    ...following,
    add,
    write,
    isSameProgress,
    isNewGame,
  };
}

export type SnapshotStore = ReturnType<typeof createHistory>;
