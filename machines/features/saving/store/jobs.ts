import { MenuError } from '../../../core/errors/menu-error.ts';
import type { Platform, Shelf } from '../../../core/ports.ts';
import { present } from '../../../core/present.ts';
import { encode, formatOf, nameIn } from '../format/index.ts';
import { safeFileName } from './file-names.ts';
import { BY_ITS_DATE, orderAmong } from './order.ts';
import type { Repository } from './repository.ts';
import type { JobOf, JobOutput, ListJob, SaveJob } from './store.types.ts';

type Works = { [Type in ListJob['type']]: (job: JobOf<Type>) => Promise<JobOutput> };

function checkName(name: string): string {
  if (typeof name !== 'string' || name.trim() === '') throw new MenuError('bad-name', { name });
  return name;
}

/**
 * Returns a function that carries out a job of the list. Asked twice for one job, it does the work
 * once.
 */
export function createJobRunner(repository: Repository, platform: Pick<Platform, 'exportFile'>) {
  const { source, list, holdersOf, handOver, deletedAs } = repository;
  const isOn = async (shelf: Shelf, file: string) =>
    (await list(shelf)).some((each) => each.file === file);

  /** Moves or erases a save with its snapshots, and gives the name that it ends up with. */
  const shelve = async (
    how: 'delete' | 'undelete' | 'erase',
    file: string,
    commit: () => Promise<string>,
  ) => ({ file: await (repository.history?.[how](file, commit) ?? commit()) });

  /** Where `change` gives the file back as it is, nothing is written, and the previous version stays. */
  async function rewrite(
    file: string,
    change: (current: Blob) => Promise<Blob>,
    isNoProgress = false,
  ) {
    const { store, history } = repository;
    const { data: current, revision } = await store.read('saves', file);
    const data = await change(current);
    if (data === current) return { file, revision };
    const name = await nameIn(await formatOf(source), data).catch(() => undefined);
    const files = isNoProgress ? await list('saves') : [];
    const before = files.find((each) => each.file === file);
    const commit = () => store.replace({ file, revision }, data, { isNoProgress });
    const version = await (history?.rewrite(file, data, current, commit) ?? commit());
    repository.noteWrite(file, before && orderAmong(files)(before));
    for (const open of holdersOf(file)) {
      open.newName = name ?? open.newName;
      // A change from elsewhere that came first is still a conflict.
      if (open.revision === revision) Object.assign(open, version, { size: data.size });
    }
    return version;
  }

  const works: Works = {
    async 'save.create'({ name, options = {}, as }) {
      const format = await formatOf(source);
      const save = format.create(checkName(name), options);
      const data = await encode(format, save, repository.onError)();
      const file = safeFileName(as ?? name + source.extension, source.extension);
      const add = () => repository.add(file, data);
      return repository.history?.createGame(add) ?? add();
    },
    'save.rename': ({ file, name }) =>
      rewrite(
        file,
        async (data) => {
          const format = await formatOf(source);
          const isSame = checkName(name) === (await nameIn(format, data));
          return isSame ? data : format.rename(data, name);
        },
        true,
      ),
    'save.revert': ({ file }) =>
      rewrite(file, async () => (await repository.store.read('previous', file)).data.slice()),
    async 'save.export'({ file, from = file }) {
      await platform.exportFile(file, (await repository.store.read('saves', from)).data);
      return { file };
    },
    // The previous version stays where it is, so it is there again if the save is brought back.
    'save.delete': ({ file }) =>
      shelve('delete', file, async () => {
        const moved = await repository.store.move(file, 'saves', 'deleted');
        for (const open of holdersOf(file)) Object.assign(open, { isLost: true, deletedAs: moved });
        if (moved !== file) await handOver(file, BY_ITS_DATE);
        return moved;
      }),
    'save.undelete': ({ file }) =>
      shelve('undelete', file, async () => {
        const moved = await repository.store.move(file, 'deleted', 'saves');
        for (const open of holdersOf(moved)) open.isLost = true;
        for (const open of deletedAs(file))
          Object.assign(open, { file: moved, isLost: false, deletedAs: undefined });
        if (moved !== file) await handOver(moved, BY_ITS_DATE);
        return moved;
      }),
    'save.erase': ({ file }) =>
      shelve('erase', file, async () => {
        const ownsPrevious = (await isOn('deleted', file)) && !(await isOn('saves', file));
        await repository.store.erase('deleted', file);
        if (ownsPrevious) await repository.store.erase('previous', file);
        // A later save that is deleted under this name must not be taken for the erased one.
        for (const open of deletedAs(file)) open.deletedAs = undefined;
        return file;
      }),
  };

  const start = <Type extends ListJob['type']>(type: Type, job: JobOf<Type>) => works[type](job);

  const begun = new WeakMap<SaveJob, Promise<JobOutput>>();
  return function run(given: SaveJob): Promise<JobOutput> {
    // The playthrough writes a scene's save, so that job never comes here.
    const job = present(given.type === 'scene.save' ? null : given);
    const work = () => start(job.type, job).finally(repository.settle);
    const done = begun.get(job) ?? ('file' in job ? repository.inTurn(job.file, work) : work());
    begun.set(job, done);
    return done;
  };
}
