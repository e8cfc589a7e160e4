import type { Platform } from '../../../core/ports.ts';
import { inPercents } from '../../../core/service.ts';
import type { LoadingOffer } from '../../loading/index.ts';
import type { SaveReader } from '../../loading/loading.services.ts';
import { copyState } from '../format/copy-state.ts';
import { NOTHING_GIVEN } from '../format/encode.ts';
import { type AnyFormat, formatOf, inFull } from '../format/save-format.ts';
import type { Library } from './library.ts';

/** The share of the bar that reading a save takes, once that takes more than one piece. */
const READING_SHARE = 0.5;

/** Reads saves and examples for the loader. */
export function createSaveReader<Save>(
  library: Library<Save>,
  platform: Pick<Platform, 'readExample'>,
  redirect?: LoadingOffer['redirect'],
): SaveReader<Save> {
  let format: AnyFormat<Save> | undefined;

  return {
    async read(request, signal) {
      if (request.type === 'scene.load') throw new TypeError('A scene has no file to read.');
      const onProgress = inPercents(signal, (part) => {
        if (part < 1) request.report({ type: 'loading.reading', part: part * READING_SHARE });
      });
      const { open, data } =
        request.type === 'save.load'
          ? await library.open(request, signal)
          : {
              data: await platform.readExample(request.name + library.source.extension, { signal }),
            };
      format = await formatOf(library.source);
      const { save, summary } = await format.read(data, { signal, onProgress });
      const { scene, name, sign, playtime, levels } = inFull(summary);
      if (open) Object.assign(open, { format, loadedName: name, loadedPlaytime: playtime });
      const writable = open && !sign ? { file: open.file, revision: open.revision } : undefined;
      const target = { scene, name: open?.newName ?? name, writable, ...(levels && { levels }) };
      const other =
        request.type === 'save.load' ? (request.scene ?? redirect?.(target)) : undefined;
      if (other === undefined) return { save, target };
      return {
        save: format.moveTo?.(save, other) ?? save,
        target: { ...target, scene: other, isMoved: true },
      };
    },
    getFormat: () => format,
    carry(state, scene) {
      if (state === undefined) {
        if (library.held.playing) throw new TypeError(NOTHING_GIVEN);
        return [];
      }
      const copy = () => format?.copy?.(state) ?? copyState(state);
      return [copy(), format?.moveTo?.(copy(), scene) ?? copy()];
    },
  };
}
