import { service } from '../../../core/service.ts';
import type { JobOutput, Listing, Repository, SaveJob } from '../store/index.ts';
import { scan } from '../store/index.ts';
import { type JobInput, jobActorsOf, type ScanInput } from './saves.setup.ts';

/** The actors of the list's chart. */
export function listActors(repository: Repository, run: (job: SaveJob) => Promise<JobOutput>) {
  const doJob = service(({ job }: JobInput) => run(job));
  return {
    scanSaves: service(
      (listed: ScanInput): Promise<Partial<Listing>> =>
        (listed.only && repository.history?.relist(listed.only, listed)) || scan(repository),
    ),
    ...jobActorsOf(doJob),
  };
}
