import { copyState } from '../../../core/copy-state.ts';
import type { Platform } from '../../../core/ports.ts';
import { inPercents } from '../../../core/service.ts';
import type { SaveReader, SceneId, SceneTarget } from '../../play/loading/index.ts';
import { type AnyFormat, formatOf, NOTHING_GIVEN } from '../format/index.ts';
import type { Repository } from '../store/index.ts';

/** The share of the bar that reading a save takes, if the save is read in more than one piece. */
const READING_SHARE = 0.5;

/** Reads saves and examples for the loader. */
export function createSaveReader(
  repository: Repository,
  platform: Pick<Platform, 'readExample'>,
  sceneFor?: (target: SceneTarget) => SceneId | undefined,
): SaveReader {
  const { source } = repository;
  let format: AnyFormat | undefined;

  return {
    async read(request, signal, inPlay) {
      const onProgress = inPercents(signal, (part) => {
        if (part < 1) request.report({ type: 'loading.reading', part: part * READING_SHARE });
      });
      const work = { signal, onProgress };
      format = await formatOf(source);
      if (request.type === 'example.load') {
        const data = await platform.readExample(request.name + source.extension, { signal });
        const { save, summary } = await format.read(data, work);
        const { scene, name, levels } = summary;
        return { save, target: { scene, name, levels } };
      }
      const { origin, save, summary } = await repository.open(request, work, inPlay);
      const { scene, name, sign, levels } = summary;
      const writable = sign ? undefined : { file: origin.file, revision: origin.revision };
      const target = { scene, name: origin.newName ?? name, writable, levels };
      const other = request.scene ?? sceneFor?.(target);
      if (other === undefined) return { origin, save, target };
      const moved = format.moveTo?.(save, other) ?? save;
      return { origin, save: moved, target: { ...target, scene: other, isMoved: true } };
    },
    getFormat: () => format,
    carry(state, scene, origin) {
      if (state === undefined) {
        if (origin) throw new TypeError(NOTHING_GIVEN);
        return [];
      }
      const copy = () => format?.copy?.(state) ?? copyState(state);
      return [copy(), format?.moveTo?.(copy(), scene) ?? copy()];
    },
  };
}
