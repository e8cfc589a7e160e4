import { service } from '../../../core/service.ts';
import type { Library } from './library.ts';
import type { JobInput } from './saves.setup.ts';
import type { JobOutput, ListJob } from './saves.types.ts';
import { scan } from './scan.ts';

/** The actors of the list's chart. */
export function listActors<Save>(
  library: Library<Save>,
  run: (job: ListJob) => Promise<JobOutput>,
) {
  const doJob = service(({ job }: JobInput) => run(job as ListJob));
  return {
    scanSaves: service((_: undefined) => scan(library)),
    createSave: doJob,
    renameSave: doJob,
    exportSave: doJob,
    deleteSave: doJob,
    undeleteSave: doJob,
    eraseSave: doJob,
    revertSave: doJob,
  };
}
