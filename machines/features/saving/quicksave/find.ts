import type { FeatureTools } from '../../../core/feature.types.ts';
import { snapshots } from '../snapshots/index.ts';
import { type Address, familiesIn, SAVES } from '../store/index.ts';

/** The newest quicksave. While a scene runs, only the quicksaves of its own playthrough count. */
export async function findQuicksave({ use, getState }: FeatureTools): Promise<Address | null> {
  const { scene, playthrough } = getState();
  const own = playthrough && !playthrough.isLost ? playthrough.file : undefined;
  const files = await use(snapshots).list('saves', own);
  const [newest] = [...familiesIn(files, use(SAVES).source.extension).values()]
    .flatMap((family) => family.snapshots)
    .filter(({ kind, file }) => kind === 'quicksave' && (!scene || file === own))
    .sort((a, b) => b.time - a.time);
  return newest ? { file: newest.file, from: newest.stored.file } : null;
}
