// What a reload must know of autosaves. A game may have none, and then there is no history.
import type { FeatureTools } from '../../../core/feature.types.ts';
import { PLAYTHROUGH } from '../../saving/session/index.ts';
import { aheadIn, snapshotHistory } from '../../saving/store/index.ts';

export function createProgress({ extensionsAt, use, platform }: FeatureTools) {
  const getHistory = () => extensionsAt(snapshotHistory)[0];
  const read = (file: string) => platform.saves.read('saves', file).catch(() => undefined);

  return {
    canAutosave: () => getHistory() !== undefined && use(PLAYTHROUGH).canTake('autosave.now'),
    /** The snapshot that has a save's newest progress, unless the save itself has it. */
    async newestOf(file: string) {
      const family = await getHistory()?.look(file);
      return family && aheadIn(family)[0]?.stored.file;
    },
    /** The saves that are still as New game wrote them. Until one has a snapshot, only this page knows. */
    async listNewGames() {
      const files: string[] = [];
      for (const [file, revision] of getHistory()?.newGames ?? [])
        if ((await read(file))?.revision === revision) files.push(file);
      return files;
    },
    async noteNewGames(files: readonly string[]) {
      for (const file of files) {
        const stored = await read(file);
        if (stored) getHistory()?.newGames.set(file, stored.revision);
      }
    },
  };
}

export type Progress = ReturnType<typeof createProgress>;
