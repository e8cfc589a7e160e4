// What the saving features know of this page's play, and the next page must know too.
import type { FeatureTools } from '../../../core/feature.types.ts';
import { encode } from '../../saving/format/index.ts';
import { PLAYTHROUGH } from '../../saving/session/index.ts';
import { snapshotHistory } from '../../saving/store/index.ts';
import type { SceneId } from '../loading/index.ts';
import type { Luggage } from './luggage.ts';

export function createProgress({ extensionsAt, use, platform, getState }: FeatureTools) {
  const getNewGames = () => extensionsAt(snapshotHistory)[0]?.newGames;
  const read = (file: string) => platform.saves.read('saves', file).catch(() => undefined);

  return {
    /**
     * Takes the running scene's state at once. Call the result once the last write is done, as that
     * may have gone into a copy of the save. The state travels with the player and not through the
     * store, which may be full, and which other windows write to.
     */
    carryInto(scene: SceneId): () => Promise<Luggage> {
      const open = getState().scene?.canSave && use(PLAYTHROUGH).getOpen();
      if (!open) return async () => ({ destination: { type: 'scene.load', scene } });
      const state = use(PLAYTHROUGH).read();
      return async () => ({
        destination: { type: 'save.load', file: open.file, scene },
        carried: { ...open, data: await encode(open.format, await state)() },
      });
    },
    /** The saves that are still as New game wrote them. Until one has a snapshot, only this page knows. */
    async listNewGames() {
      const files: string[] = [];
      for (const [file, revision] of getNewGames() ?? [])
        if ((await read(file))?.revision === revision) files.push(file);
      return files;
    },
    async adopt(luggage: Luggage): Promise<Luggage> {
      const { destination, carried, newGames = [] } = luggage;
      for (const file of newGames) {
        const stored = await read(file);
        if (stored) getNewGames()?.set(file, stored.revision);
      }
      if (!carried || destination?.type !== 'save.load' || (await read(destination.file)))
        return luggage;
      // The save was deleted during play, and the game that goes on needs one.
      const { file } = await platform.saves.create(destination.file, carried.data);
      return { ...luggage, destination: { ...destination, file }, carried: { data: carried.data } };
    },
  };
}

export type Progress = ReturnType<typeof createProgress>;
