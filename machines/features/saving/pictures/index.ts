import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { LOADING } from '../../play/loading/index.ts';
import { PLAYTHROUGH, pictureTaker } from '../session/index.ts';
import { SAVES } from '../store/index.ts';
import { createPictureReader, type PicturesOptions, revoke, takePicture } from './images.ts';
import { createPicturesMachine, type PictureEvent } from './pictures.machine.ts';

export type { PicturesOptions };

export interface PicturesFields {
  /** An object URL for each picture that has been requested and read. Null where the save has none. */
  pictures: Readonly<Record<string, string | null>>;
}

/**
 * Stores each scene's `thumbnail()` in its save, and shows it in that save's row.
 *
 * @see docs/progress.md#pictures
 */
export const pictures = <Save = unknown>(
  options: PicturesOptions<Save> = {},
): Feature<PicturesFields, PictureEvent> =>
  defineFeature({
    id: 'pictures',
    machine: createPicturesMachine,
    needs: [LOADING, SAVES, PLAYTHROUGH],
    view: ({ context }) => context.urls,
    setup: (tools) => ({
      helpers: createPictureReader(options, tools),
      extensions: [
        pictureTaker(() => takePicture(tools.use(LOADING).stage.getScene(), tools.reportError)),
      ],
      stop: ({ context }) => Object.values(context.urls).forEach(revoke),
    }),
  });
