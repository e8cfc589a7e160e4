import { MenuError } from '../../../core/errors/menu-error.ts';
import type { StoredFile } from '../../../core/ports.ts';
import { takeDown } from '../format/encode.ts';
import { formatOf } from '../format/save-format.ts';
import type { Library, OpenSave } from '../saves/library.ts';
import { haveSameBytes, underItsName } from '../saves/write-open-save.ts';
import type { SceneReader } from '../session/scene-reader.ts';
import { shelveOrphans } from './follow.ts';
import { baseOf, type Entry, type Kind, type Name, parseName, snapshotName } from './names.ts';
import { lookAt, withoutTooNew, withRoom } from './shelf.ts';

export interface Policy {
  kind: Kind;
  /** Writes nothing where that would store no progress. */
  skipsSame: boolean;
  /** Chooses what to drop of one save's snapshots of this kind, which come newest first. */
  surplusOf(history: readonly Entry[]): readonly Entry[];
}

/** Later than all that is stored, as the player's clock may be behind the store's, or have been put back. */
export const timeAfter = (files: readonly Pick<StoredFile, 'file' | 'modified'>[]) =>
  Math.ceil(
    files.reduce(
      (time, { file, modified }) => Math.max(time, (parseName(file)?.time ?? modified) + 1),
      Date.now(),
    ),
  );

/** Stores states beside their saves, and keeps each history to its policy. */
export function createSnapshotWriter(
  library: Library,
  reader: SceneReader,
  { kind, skipsSame, surplusOf }: Policy,
  onError: (error: unknown) => void,
) {
  const verified = new WeakMap<OpenSave, string>();

  async function isSame(a: Blob | undefined, b: Blob) {
    const { isSameProgress } = await formatOf(library.source);
    if (!a) return false;
    // A format may be made from ours, with files that ours cannot compare.
    return (await isSameProgress?.(a, b).catch(() => undefined)) ?? haveSameBytes(a, b);
  }

  /** The save under this name may have become another window's, or another playthrough's. */
  async function checkStillOurs(open: OpenSave, save: StoredFile | undefined) {
    const seen = `${open.revision} ${save?.modified} ${save?.size}`;
    if (!save || verified.get(open) === seen || open.abandoned?.length) return;
    const { revision } = await library.store.read('saves', open.file).catch(() => open);
    if (revision !== open.revision) throw new MenuError('conflict');
    verified.set(open, seen);
  }

  async function ownAmongDeleted({ file, revision }: OpenSave) {
    const deleted = await library.store.read('deleted', file).catch(() => undefined);
    return deleted?.revision === revision
      ? (await lookAt(library, file, 'deleted')).save
      : undefined;
  }

  /** `wanted` is a snapshot that is about to be loaded. */
  async function add(name: Omit<Name, 'kind'>, data: Blob, wanted?: string) {
    await withRoom(library, () => library.store.create(snapshotName({ ...name, kind }), data));
    async function prune() {
      const history = (await lookAt(library, name.file)).entries.filter(
        (entry) => entry.kind === kind,
      );
      for (const { from } of surplusOf(await withoutTooNew(library, history)))
        if (from !== wanted) await library.store.erase('saves', from);
    }
    await prune().catch(onError);
  }

  /** Resolves false where there was nothing new to write. */
  async function store(open: OpenSave, taken: Blob, take: number, wanted?: string) {
    const data = await underItsName(open, taken);
    if (skipsSame && !open.isRestored && (await isSame(open.last?.data, data))) return false;
    const checked = (await open.format?.validate(data).catch(reader.blameGame)) ?? data;
    const { files, save } = await lookAt(library, open.file);
    // A state that was taken later has been stored while this one waited.
    const isOvertaken = (open.last?.take ?? 0) > take;
    if (isOvertaken && skipsSame) return false;
    if (open.deletedAs !== undefined) throw new MenuError('not-found');
    await checkStillOurs(open, save);
    // Another window may have deleted the save, and may yet bring it back.
    const builtOn = save ?? (await ownAmongDeleted(open));
    const name = {
      file: open.file,
      time: timeAfter(files),
      base: builtOn && !isOvertaken ? baseOf(builtOn) : undefined,
    };
    await add(name, checked, wanted);
    // While the store was at it, a new save has taken the name of ours, which had vanished.
    if (open.deletedAs === '') await shelveOrphans(library, name.file, []);
    if ((open.last?.take ?? 0) < take)
      Object.assign(open, { last: { data, take, at: name.time }, isRestored: false });
    return true;
  }

  /** Save as can move the playthrough to another file while this waits. */
  function inTurnOf<Result>(open: OpenSave, work: () => Promise<Result>): Promise<Result> {
    const { file } = open;
    return library.inTurn(file, () => (open.file === file ? work() : inTurnOf(open, work)));
  }

  /** Takes down the running scene's state now, and gives a way to store it, once. */
  function take() {
    const { playing: open } = library.held;
    const format = open?.format;
    if (!open || !format) return undefined;
    const [count, taking] = [
      ++open.takes,
      reader.take((state) => takeDown(format, state, onError)),
    ];
    const getData = () => taking.then((finish) => finish()).catch(reader.blameGame);
    let written: Promise<boolean> | undefined;
    return {
      write: (wanted?: string) =>
        (written ??= inTurnOf(open, async () => store(open, await getData(), count, wanted))),
      /** Lets other work on the save go ahead of a write that has not answered. */
      abandon: () => library.stopWaiting(open.file),
    };
  }

  return { take, add, isSame };
}

export type SnapshotWriter = ReturnType<typeof createSnapshotWriter>;
export type Taken = ReturnType<SnapshotWriter['take']>;
