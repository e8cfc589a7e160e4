// The saves' chart for a game that runs it alone. With no playthrough beside it, it saves the scene too.

import { assign } from 'xstate';
import { enqueueActions } from '../../../core/chart-setup.ts';
import type { FileVersion, Platform } from '../../../core/ports.ts';
import { service } from '../../../core/service.ts';
import { encode, type FormatSource, formatOf } from '../format/index.ts';
import { createJobRunner, createRepository, writeSave } from '../store/index.ts';
import {
  addJob,
  afterJobs,
  jobChoices,
  jobState,
  list,
  root,
  when,
  work,
} from './saves.machine.ts';
import { listActors } from './saves.services.ts';
import { type JobInput, savesSetup } from './saves.setup.ts';

/** Lists the saves, and changes them one job at a time. */
export const savesMachine = savesSetup.createMachine({
  ...root,
  context: { ...root.context, open: null },
  on: {
    ...root.on,
    'save.open': { actions: [assign({ open: ({ event }) => event.version }), 'forgetOutcome'] },
    'saves.acknowledge': { actions: 'forgetSuccess' },
  },
  states: {
    list,
    work: {
      ...work,
      on: {
        ...work.on,
        'scene.save': { guard: ({ context }) => !!context.open, actions: addJob },
      },
      states: {
        ...work.states,
        choosing: { always: [...jobChoices, when('scene.save', 'saving'), ...afterJobs] },
        saving: {
          ...jobState('saveScene', 'rescan'),
          exit: enqueueActions(({ event, enqueue }) => {
            if (!('output' in event)) return;
            const open: FileVersion = Object(event.output);
            enqueue.assign({ open });
            enqueue.emit({ type: 'scene.saved', file: open.file });
          }),
        },
      },
    },
  },
});

interface Options<Save> {
  platform: Pick<Platform, 'saves' | 'exportFile'>;
  saveFormat: FormatSource<Save>;
  /** Gives the running scene's state, for `scene.save`. */
  getSave?(): Save | undefined | Promise<Save | undefined>;
}

/** What `savesMachine.provide` needs. */
export function savesServices<Save>({ platform, saveFormat, getSave }: Options<Save>) {
  const repository = createRepository(platform, saveFormat);

  async function saveScene({ job, open }: JobInput) {
    const save = await getSave?.();
    if (!open || save === undefined) throw new Error('No running scene has anything to save.');
    const format = await formatOf(saveFormat);
    const getData = encode(format, save);
    const loaded = { name: '', playtime: 0 };
    return repository.inTurn(open.file, async () =>
      writeSave(
        repository,
        { ...open, format, loaded },
        await getData(),
        'resolve' in job ? job : {},
      ),
    );
  }

  const actors = listActors(repository, createJobRunner(repository, platform));
  return { actors: { ...actors, saveScene: service(saveScene) } };
}
