import { MenuError } from '../../../core/errors/menu-error.ts';
import type { Platform, Shelf } from '../../../core/ports.ts';
import { encode, nameIn } from '../format/encode.ts';
import { formatOf } from '../format/save-format.ts';
import { safeFileName } from '../store/file-names.ts';
import { addSave, disinherit } from './add-save.ts';
import type { Library } from './library.ts';
import type { JobOf, JobOutput, ListJob } from './saves.types.ts';

type Works = { [Type in ListJob['type']]: (job: JobOf<Type>) => Promise<JobOutput> };

function checkName(name: string): string {
  if (typeof name !== 'string' || name.trim() === '') throw new MenuError('bad-name', { name });
  return name;
}

/** Gives a way to carry out a job of the list. Asked twice for one job, it does the work once. */
export function createJobRunner<Save>(
  library: Library<Save>,
  platform: Pick<Platform, 'exportFile'>,
  onLoss?: (error: Error) => void,
) {
  const getFormat = () => formatOf(library.source);
  const isOn = async (shelf: Shelf, file: string) =>
    (await library.store.list(shelf)).some((stored) => stored.file === file);

  /** Where `change` gives the file back as it is, nothing is written, and the backup stays. */
  async function rewrite(
    file: string,
    change: (current: Blob) => Promise<Blob>,
    isNoProgress = false,
  ) {
    const current = await library.store.read('saves', file);
    const data = await change(current.data);
    if (data === current.data) return { file, revision: current.revision };
    const name = await nameIn(await getFormat(), data).catch(() => undefined);
    const version = await library.store.replace({ file, revision: current.revision }, data, {
      isNoProgress,
    });
    for (const open of library.allOpen()) {
      if (open.file !== file || open.deletedAs !== undefined) continue;
      open.newName = name ?? open.newName;
      // A change from elsewhere that came first is still a conflict.
      if (open.revision === current.revision) Object.assign(open, version, { size: data.size });
    }
    return version;
  }

  const works: Works = {
    async 'save.create'({ name, options = {}, as }) {
      const format = await getFormat();
      const data = await encode(format, format.create(checkName(name), options), onLoss)();
      const { extension } = library.source;
      const file = safeFileName(as ?? name + extension, extension);
      const add = () => addSave(library, file, data);
      return library.helpers.snapshots?.withRoom(add) ?? add();
    },
    'save.rename': ({ file, name }) =>
      rewrite(
        file,
        async (data) => {
          const format = await getFormat();
          return checkName(name) === (await nameIn(format, data))
            ? data
            : format.rename(data, name);
        },
        true,
      ),
    'save.revert': ({ file }) =>
      rewrite(file, async () => (await library.store.read('previous', file)).data.slice()),
    async 'save.export'({ file, from = file }) {
      await platform.exportFile(file, (await library.store.read('saves', from)).data);
      return { file };
    },
    // The previous version stays where it is, and comes back with the save.
    async 'save.delete'({ file }) {
      const moved = await library.store.move(file, 'saves', 'deleted');
      if (moved !== file) await disinherit(library.store, file);
      for (const open of library.allOpen()) if (open.file === file) open.deletedAs ??= moved;
      return { file: moved };
    },
    async 'save.undelete'({ file }) {
      const moved = await library.store.move(file, 'deleted', 'saves');
      if (moved !== file) await disinherit(library.store, moved);
      for (const open of library.allOpen()) {
        if (open.deletedAs === file) Object.assign(open, { file: moved, deletedAs: undefined });
      }
      return { file: moved };
    },
    async 'save.erase'({ file }) {
      const hasHistory = (await isOn('deleted', file)) && !(await isOn('saves', file));
      await library.store.erase('deleted', file);
      if (hasHistory) await library.store.erase('previous', file);
      // No later save that is deleted under this name may be taken for it.
      for (const open of library.allOpen()) if (open.deletedAs === file) open.deletedAs = '';
      return { file };
    },
  };

  const begun = new WeakMap<ListJob, Promise<JobOutput>>();
  return function run(job: ListJob): Promise<JobOutput> {
    const work = () => (works[job.type] as (job: ListJob) => Promise<JobOutput>)(job);
    const { snapshots } = library.helpers;
    const done =
      begun.get(job) ??
      ('file' in job
        ? library.inTurn(job.file, () => snapshots?.follow(job, work) ?? work())
        : work());
    begun.set(job, done);
    return done;
  };
}
