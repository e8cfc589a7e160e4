import type { FeatureTools } from '../../../core/feature.types.ts';
import type { Creation, Platform, Shelf, Work } from '../../../core/ports.ts';
import type { Need } from '../../../core/seams.ts';
import { type FormatSource, formatOf, inFull } from '../format/index.ts';
import type { OpenSave } from './open-save.ts';
import { putInOrder, timeOf, type Unsettled } from './order.ts';
import { type Coming, fileForArrival, snapshotHistory } from './seams.ts';
import type { Address, Carried } from './store.types.ts';
import { NO_SUMMARY } from './summaries.ts';

/**
 * One menu's only way to its saves. It takes the work on each file in turn, and keeps the saves'
 * order.
 */
export function createRepository(
  platform: Pick<Platform, 'saves'>,
  source: FormatSource,
  { extensionsAt = () => [], reportError: onError = console.error }: Partial<FeatureTools> = {},
) {
  const getHistory = () => extensionsAt(snapshotHistory)[0];
  const { extension } = source;
  const turns = new Map<string, Promise<unknown>>();
  let unsettled: Unsettled = new Map();
  let opened: OpenSave[] = [];

  const list = (shelf: Shelf) => (getHistory() ?? platform.saves).list(shelf);

  /** The open saves that are being played in this file, or are about to be. */
  const holdersOf = (file: string) => opened.filter((open) => open.file === file && !open.isLost);

  /** The next `settle` makes this save the newest, unless it keeps the time `at`. */
  function noteWrite(file: string, at?: number, startedAt?: number) {
    unsettled.set(file, { answeredAt: Date.now(), at, startedAt });
  }

  /**
   * Puts the written saves in their place in the order, with one listing for all. It never rejects,
   * as those saves are stored: what it cannot do now, it tries again at its next call.
   */
  async function settle() {
    const due = unsettled;
    if (!due.size) return;
    unsettled = new Map();
    try {
      const files = await list('saves');
      const others = [...(await list('deleted')), ...files.filter(({ file }) => !due.has(file))];
      const before = others.reduce((most, each) => Math.max(most, timeOf(each, extension)), 0);
      const latest = await putInOrder(platform.saves, files, due, before);
      await getHistory()?.settled(files, due, latest);
    } catch (error) {
      for (const written of due.values()) written.isLate = true;
      unsettled = new Map([...due, ...unsettled]);
      onError(error);
    }
  }

  /**
   * A mark and a previous version go by their save's name. When the name passes to another save,
   * the mark is made anew, and the previous version moves to the deleted saves, where the player
   * can still get at it.
   */
  function handOver(file: string, at?: number, startedAt?: number) {
    noteWrite(file, at, startedAt);
    return platform.saves.move(file, 'previous', 'deleted').catch(() => {});
  }

  return {
    source,
    onError,
    fileFor: (wanted: string, coming?: Coming) =>
      extensionsAt(fileForArrival)[0]?.(wanted, coming) ?? wanted,
    list,
    holdersOf,
    settle,
    handOver,
    get store() {
      return platform.saves;
    },
    get history() {
      return getHistory();
    },
    /** The open saves that were deleted, and now have this file among the deleted saves. */
    deletedAs: (file: string) => opened.filter((open) => open.deletedAs === file),
    noteWrite,
    inTurn<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
      const done = turns.get(file)?.then(work) ?? work();
      const free = () => turns.get(file) === turn && turns.delete(file);
      const turn: Promise<unknown> = done.then(free, free);
      turns.set(file, turn);
      return done;
    },
    /** Lets later work on a file go ahead of work that has not answered. */
    stopWaiting: (file = '') => turns.delete(file),
    /** Stores a new save. It inherits nothing from an earlier save of that name which was removed from outside. */
    async add(file: string, data: Blob, how?: Creation & { at?: number }) {
      const startedAt = Date.now();
      const noteNew = getHistory()?.expectNew();
      const version = await platform.saves.create(file, data, how);
      noteNew?.(version.file);
      for (const open of holdersOf(version.file)) open.isLost = true;
      await handOver(version.file, how?.at, startedAt);
      // A caller that has given up on the write will not call `settle` itself.
      if (how?.signal?.aborted) await settle();
      return version;
    },
    /** Reads a save, and from now on tracks it together with the save `inPlay`. */
    async open(address: Address & { carried?: Carried }, work: Work, inPlay?: OpenSave) {
      const { file } = address;
      const format = await formatOf(source);
      // A read waits for its turn but does not take one, so a read that hangs holds up nothing.
      await turns.get(file);
      const stored = await (getHistory()?.read(address) ?? platform.saves.read('saves', file));
      const { data, ...hold } = { ...stored, ...address.carried };
      work.signal?.throwIfAborted();
      const loaded = inFull(NO_SUMMARY);
      const origin: OpenSave = { size: data.size, ...hold, file, format, loaded };
      opened = inPlay ? [inPlay, origin] : [origin];
      const { save, summary } = await format.read(data, work);
      return { origin, save, summary: Object.assign(loaded, inFull(summary)) };
    },
  };
}

export type Repository = ReturnType<typeof createRepository>;

/** The feature `saves`, which offers the menu's repository. */
export const SAVES: Need<Repository> = { id: 'saves' };
