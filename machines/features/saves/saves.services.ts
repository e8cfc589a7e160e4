import { MenuError } from '../../core/errors/menu-error.ts';
import type { FileVersion, Platform } from '../../core/ports.ts';
import { type Gateway, service } from '../../core/service.ts';
import { addSave } from './add-save.ts';
import { safeFileName } from './file-names.ts';
import { type FormatSource, formatOf } from './save-format.ts';
import type { JobInput, JobOutput } from './saves.machine.ts';
import type { JobOf, SaveJob } from './saves.types.ts';
import { scan } from './scan.ts';

interface SavesOptions<Save> {
  platform: Pick<Platform, 'saves' | 'exportFile'>;
  saveFormat: FormatSource<Save>;
  /** Gives the running scene's state, for `scene.save`. */
  getSave?(): Save | undefined | Promise<Save | undefined>;
}

function checkName(name: string): string {
  if (typeof name !== 'string' || name.trim() === '') throw new MenuError('bad-name', { name });
  return name;
}

/** What `savesMachine.provide` needs. */
export function savesServices<Save>(
  { platform, saveFormat, getSave }: SavesOptions<Save>,
  gateway?: Gateway,
) {
  const job = <Type extends SaveJob['type']>(
    name: string,
    work: (job: JobOf<Type>, open: FileVersion | null) => Promise<JobOutput>,
  ) => service(name, (input: JobInput) => work(input.job as JobOf<Type>, input.open), gateway);

  async function overwrite(file: string, change: (current: Blob) => Blob | Promise<Blob>) {
    const { data, revision } = await platform.saves.read('saves', file);
    return platform.saves.replace({ file, revision }, await change(data));
  }

  /** A save that could not be read back must never take a good one's place. */
  async function encode(save: Save) {
    const format = await formatOf(saveFormat);
    return format.validate(format.write(save));
  }

  async function saveScene({ resolve }: JobOf<'scene.save'>, open: FileVersion | null) {
    const save = await getSave?.();
    if (!open || save === undefined) throw new Error('No running scene has anything to save.');
    const data = await encode(save);
    if (resolve === 'copy') return platform.saves.create(open.file, data);
    if (resolve === 'overwrite') return overwrite(open.file, () => data);
    return platform.saves.replace(open, data);
  }

  return {
    actors: {
      scanSaves: service('scanSaves', (_: undefined) => scan(platform.saves, saveFormat), gateway),
      saveScene: job('saveScene', saveScene),
      createSave: job<'save.create'>('createSave', async ({ name, options = {} }) => {
        const { extension } = saveFormat;
        const data = await encode((await formatOf(saveFormat)).create(checkName(name), options));
        return addSave(platform.saves, safeFileName(name + extension, extension), data);
      }),
      renameSave: job<'save.rename'>('renameSave', ({ file, name }) =>
        overwrite(file, async (data) => (await formatOf(saveFormat)).rename(data, checkName(name))),
      ),
      revertSave: job<'save.revert'>('revertSave', ({ file }) =>
        overwrite(file, async () => (await platform.saves.read('previous', file)).data),
      ),
      exportSave: job<'save.export'>('exportSave', async ({ file }) => {
        await platform.exportFile(file, (await platform.saves.read('saves', file)).data);
        return { file };
      }),
      deleteSave: job<'save.delete'>('deleteSave', async ({ file }) => {
        const moved = await platform.saves.move(file, 'saves', 'deleted');
        // Or it would pass for the history of the next save of that name.
        await platform.saves.erase('previous', file);
        return { file: moved };
      }),
      undeleteSave: job<'save.undelete'>('undeleteSave', async ({ file }) => {
        return { file: await platform.saves.move(file, 'deleted', 'saves') };
      }),
      eraseSave: job<'save.erase'>('eraseSave', async ({ file }) => {
        await platform.saves.erase('deleted', file);
        return { file };
      }),
    },
  };
}
