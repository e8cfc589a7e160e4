import { MenuError } from '../../../../core/errors/menu-error.ts';
import type { FileVersion } from '../../../../core/ports.ts';
import { formatOf, haveSameBytes } from '../../format/index.ts';
import { type OpenSave, ownAmongDeleted, ownRevision, underItsName } from '../open-save.ts';
import { createReading } from './describe.ts';
import {
  aheadIn,
  baseOf,
  baseOfData,
  type Family,
  type Label,
  nameFor,
  parseName,
} from './family.ts';
import { createFollowing } from './follow.ts';
import { createMoves } from './moves.ts';
import { withoutTooNew, withRoom } from './room.ts';
import { createTimeline, type Shelves } from './timeline.ts';

/** How one kind of snapshot is kept. */
export interface Policy {
  kind: Label['kind'];
  /** Writes nothing where that would store no progress. */
  skipsSame: boolean;
  /** Chooses what to drop from one save's snapshots of this kind, which are given newest first. */
  surplusOf<Item extends Pick<Label, 'time' | 'isDeadEnd'>>(
    history: readonly Item[],
  ): readonly Item[];
}

export interface SnapshotWork {
  /** Rejects for a state that could not be read back. */
  check(data: Blob): Promise<Blob>;
  /** Aborts when the write is given up on. */
  signal?: AbortSignal;
  /**
   * The event that waits for the write. If it loads a snapshot, that snapshot must not be dropped.
   */
  next?: { type: string; from?: string };
}

/** The part of the repository that keeps autosaves and quicksaves beside their saves. */
export function createHistory(shelves: Shelves) {
  const timeline = createTimeline(shelves);
  const moves = createMoves(shelves, timeline);
  const { clearName, markDeadEnd, expectNew, settled } = moves;
  /** By file, the revision that New game has written. Its snapshots say that it holds no play. */
  const newGames = new Map<string, FileVersion['revision']>();
  const isNewGame = ({ file, revision }: FileVersion) => newGames.get(file) === revision;
  /** How each open save looked in the listing when it was last read. */
  const verified = new WeakMap<OpenSave, string>();

  async function isSameProgress(a: Blob | undefined, b: Blob) {
    if (!a) return false;
    const format = await formatOf(shelves.source);
    // A game's format may extend one of ours, with files that our comparison cannot read.
    return (await format.isSameProgress?.(a, b).catch(() => undefined)) ?? haveSameBytes(a, b);
  }

  /** The `baseOf` of the playthrough's own save. Throws if the file is no longer that save. */
  async function ownBase(open: OpenSave, { save }: Family) {
    if (open.isLost) throw new MenuError('not-found');
    if (!save) {
      // Another window may have deleted the save, and may yet bring it back.
      const deleted = await ownAmongDeleted(shelves.store, open);
      return deleted && baseOfData(deleted);
    }
    const seen = `${open.revision} ${save.modified} ${baseOf(save)}`;
    if (verified.get(open) !== seen) open.revision = await ownRevision(shelves.store, open);
    verified.set(open, seen);
    return baseOf(save);
  }

  /** Stores a state beside a save, and thins the history by its policy. Returns the new file. */
  async function add(
    family: Family,
    data: Blob,
    label: Omit<Label, 'file' | 'kind'>,
    { kind, surplusOf }: Policy,
    { signal, next }: Partial<SnapshotWork> = {},
  ) {
    const { time } = label;
    const isOnNewGame = label.isOnNewGame || (family.save && aheadIn(family)[0]?.isOnNewGame);
    const name = nameFor({ ...label, file: family.file, kind, isOnNewGame });
    const create = () => shelves.store.create(name, data, { signal, hasOwnName: true });
    const { file } = await withRoom(shelves, create);
    timeline.note(time);
    async function prune() {
      const others = family.snapshots.filter((entry) => entry.kind === kind);
      const history = [{ ...label, stored: { file } }, ...(await withoutTooNew(shelves, others))];
      // The new snapshot stays even if it is not the newest, as when it is the state that a window
      // closed on.
      const wanted = parseName(next?.from ?? '')?.time;
      for (const { stored, time } of surplusOf(history.sort((a, b) => b.time - a.time)))
        if (stored.file !== file && time !== wanted)
          await shelves.store.erase('saves', stored.file);
    }
    if (!signal?.aborted) await prune().catch(shelves.onError);
    return file;
  }

  /** Call it in the turn of the open file. Resolves false where there was nothing new to write. */
  async function write(open: OpenSave, state: Blob, policy: Policy, work: SnapshotWork) {
    const { last } = open;
    // The player has deleted the save while this autosave was waiting.
    if (policy.kind === 'autosave' && open.deletedAs) return false;
    const data = await underItsName(open, state, open.newName);
    if (policy.skipsSame && !open.isRestored && (await isSameProgress(last?.data, data)))
      return false;
    const checked = await work.check(data);
    await shelves.settle();
    await clearName(open.file);
    await moves.keepAbandonedProgress(open).catch(shelves.onError);
    const listed = await timeline.catchUp(open.file);
    const base = await ownBase(open, listed);
    const [family, time] = [await markDeadEnd(listed, last?.seen), timeline.next()];
    const file = await add(
      family,
      checked,
      { time, base, isOnNewGame: isNewGame(open) },
      policy,
      work,
    );

    if (work.signal?.aborted && open.last !== last) {
      // The write was given up on, and a later state has been stored since.
      await shelves.store.erase('saves', file);
      return false;
    }
    // This playthrough's save had vanished, and a new save has taken its name during the write.
    if (open.isLost && !open.deletedAs)
      await moves.shelveOrphans((await timeline.look(open.file)).snapshots);
    open.last = { data, time, seen: time, base: await baseOfData(checked) };
    open.isRestored = false;
    return true;
  }

  return {
    ...timeline,
    ...createReading(shelves, timeline),
    ...createFollowing(shelves, timeline, moves),
    clearName,
    markDeadEnd,
    expectNew,
    settled,
    add,
    write,
    isSameProgress,
    newGames,
    isNewGame,
    async createGame(commit: () => Promise<FileVersion>) {
      const version = await withRoom(shelves, commit);
      newGames.set(version.file, version.revision);
      return version;
    },
  };
}

export type History = ReturnType<typeof createHistory>;
