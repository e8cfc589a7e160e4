import { thinOut } from '../autosave/index.ts';
import { formatOf, nameIn } from '../format/index.ts';
import {
  baseOf,
  createJobRunner,
  type History,
  type ListJob,
  type Policy,
  type Repository,
  type Snapshot,
  savedAt,
} from '../store/index.ts';
import type { Listed } from './catalogue.ts';
import { createHeads, type Head } from './heads.ts';

interface Circumstances {
  isSingle(): boolean;
  isInPlay(file: string): Promise<boolean>;
}

/** Changes this device's saves. Each change first makes sure that the save is as expected, and not in play. */
export function createDevice(repository: Repository, { isSingle, isInPlay }: Circumstances) {
  const { ifUnchanged, ...heads } = createHeads(repository, isSingle);

  const add = async (file: string, data: Blob, date: number, at: number) =>
    (await repository.add(file, data, { modified: Math.min(date, Date.now()), at })).file;

  /** Does a job of the list, in a turn that has been taken already. */
  const runNow = (job: ListJob) =>
    createJobRunner({ ...repository, inTurn: (_, work) => work() }, { async exportFile() {} })(job);

  /** An autosave or a quicksave from elsewhere leaves the player's own save alone, as one from here does. */
  async function addBeside(
    history: History,
    file: string,
    data: Blob,
    kind: Snapshot['kind'],
    time: number,
  ) {
    const name = await nameIn(await formatOf(repository.source), data);
    // The name is the save's too. A save that cannot take it must not keep the progress out.
    await runNow({ type: 'save.rename', file, name }).catch(() => {});
    const family = await history.look(file);
    const latest = Math.max(time, (family.snapshots[0]?.time ?? 0) + 1);
    // The history stays as long as it is, since its limit is the autosave's business.
    const surplusOf: Policy['surplusOf'] = (all) => thinOut(all, Math.max(2, all.length - 1));
    const label = { time: latest, base: family.save && baseOf(family.save) };
    await history.add(family, data, label, { kind, skipsSame: false, surplusOf });
  }

  /** Resolves false where the player has made such a save meanwhile. That is then a conflict. */
  async function addNew(file: string, data: Blob, date: number, at: number) {
    if ((await heads.namesakesOf(file)).length > 0) return false;
    const added = await add(file, data, date, at);
    return added === file && (await heads.namesakesOf(file)).length === 1;
  }

  /** Moves a save to the deleted saves, as the player would. Resolves true where it has. */
  async function remove(head: Head) {
    const others = (await heads.namesakesOf(head.file)).filter((file) => file !== head.file);
    return ifUnchanged(head, async () => {
      // The others go first, or one of them would be the newest progress if the window closed.
      const files = [...others, head.file];
      for (const file of files) if (await isInPlay(file)) return false;
      for (const file of files) await runNow({ type: 'save.delete', file });
      return true;
    });
  }

  return {
    ...heads,
    add,
    addNew,
    delete: remove,
    /** Puts another playthrough in a save's place, and the save among the deleted ones. */
    replace: async (head: Head, data: Blob, date: number, at: number) =>
      (await remove(head)) && addNew(head.file, data, date, at),
    read: (head: Head) => ifUnchanged(head, async (data) => data),
    /** Makes `data` the save's newest progress, at the time `at`. Resolves true where it has. */
    update: (head: Head, data: Blob, { kind, modified }: Listed, at: number) =>
      ifUnchanged(head, async (newest, { file, save }) => {
        const { store, history } = repository;
        if (await isInPlay(file)) return false;
        if (!save) return (await add(file, data, modified, at)) === file;
        if (kind && history) {
          await addBeside(history, file, data, kind, at);
          return true;
        }
        const { revision } = await store.read('saves', file);
        const commit = () => store.replace({ file, revision }, data);
        // The history tells a mere new name by comparing with the newest progress.
        await (history?.rewrite(file, data, newest, commit) ?? commit());
        repository.noteWrite(file, at);
        return true;
      }),
    /** Puts a version straight among the deleted saves, from where the player can bring it back. */
    async setAside({ file, stored }: Head, data: Blob, date: number) {
      // Should the window close before the move, the copy must not pass for the newest progress.
      const modified = Math.min(date, savedAt(stored) - 1);
      const copy = await repository.store.create(file, data, { modified });
      await repository.store.move(copy.file, 'saves', 'deleted');
    },
  };
}

export type Device = ReturnType<typeof createDevice>;
