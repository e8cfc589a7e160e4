export { arrivalStrings } from './english.ts';
export {
  checkFileName,
  fold,
  freeFileName,
  hasExtension,
  isZip,
  safeFileName,
  stemOf,
} from './file-names.ts';
export {
  aheadIn,
  baseOf,
  baseOfData,
  type Entry,
  type Family,
  familiesIn,
  nameFor,
  newestAutosaveIn,
  parseName,
} from './history/family.ts';
export { createHistory, type History, type Policy, type SnapshotWork } from './history/index.ts';
export { createJobRunner } from './jobs.ts';
export type { OpenSave } from './open-save.ts';
export { MARK, orderAmong, orderOf, savedAt, timeOf } from './order.ts';
export { createRenamer, saveOf } from './renaming.ts';
export { createRepository, type Repository, SAVES } from './repository.ts';
export { scan } from './scan.ts';
export { type Coming, fileForArrival, snapshotHistory } from './seams.ts';
export type {
  Address,
  Carried,
  FinishedJob,
  JobOf,
  JobOutput,
  Listing,
  ListJob,
  SaveJob,
  SaveSlot,
  SaveTarget,
  Snapshot,
  Unreadable,
} from './store.types.ts';
export { NO_SUMMARY, newestFirst } from './summaries.ts';
export {
  type Arrival,
  type ArrivalNotice,
  arrivalLine,
  createTwinFinder,
  noticeOf,
  takeIn,
} from './take-in.ts';
export { writeSave } from './write-save.ts';
