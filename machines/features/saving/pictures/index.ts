import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { LOADING } from '../../play/loading/index.ts';
import { PLAYTHROUGH, pictureTaker } from '../session/index.ts';
import { SAVES } from '../store/index.ts';
import { css } from './css.ts';
import { createPictureReader, type PicturesOptions, revoke, takePicture } from './images.ts';
import {
  createPicturesMachine,
  type PictureEvent,
  type PicturesFields,
} from './pictures.machine.ts';
import { thumbnail } from './thumbnail.dom.ts';

export { HEAD_WITH_PICTURE, imageOf } from './images.ts';
export type { PicturesOptions };

/**
 * Shows a thumbnail of each save in the list of saves. The picture comes from the scene's
 * `thumbnail()`, and is stored in the save.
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
    look: { css, behaviours: { save: thumbnail } },
    setup: (tools) => ({
      helpers: createPictureReader(options, tools),
      extensions: [
        pictureTaker(() => takePicture(tools.use(LOADING).stage.getScene(), tools.reportError)),
      ],
      stop: ({ context }) => Object.values(context.urls).forEach(revoke),
    }),
  });
