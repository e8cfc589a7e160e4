import { bytesOf, fromBase64 } from '../../../core/bytes.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import type { LoadedScene } from '../../play/loading/index.ts';
import { formatOf } from '../format/index.ts';
import { SAVES } from '../store/index.ts';

/** The options of `pictures`. */
export interface PicturesOptions<Save = unknown> {
  /**
   * Draws a picture for a save that has none, and returns it as a `data:` URL. Use it with a format
   * that cannot store pictures.
   */
  draw?(save: Save): string | undefined | Promise<string | undefined>;
}

/** Only such a URL is ever shown, so no save can make the menu fetch an address or run a script. */
const PICTURE = /^data:(image\/(?:png|jpeg|webp));base64,([A-Za-z\d+/]+={0,2})$/;
const LONGEST_PICTURE = 250_000;
export const HEAD_WITH_PICTURE = 300_000;
/** Reading a larger save for its picture would hold up the list. */
const LARGEST_DRAWN = 8e6;

/** Gives nothing for a text that is not such a URL. */
export function imageOf(picture: string | undefined) {
  const [, type, base64] = PICTURE.exec(picture ?? '') ?? [];
  return base64 && new Blob([fromBase64(base64)], { type });
}

/** Never throws: a bad picture must not cost the player the save. */
export function takePicture(scene: LoadedScene | undefined, reportError: (error: unknown) => void) {
  try {
    const picture = scene?.thumbnail?.();
    if (picture === undefined || (PICTURE.test(picture) && picture.length <= LONGEST_PICTURE))
      return picture;
    throw new TypeError(
      `thumbnail() must give a data: URL of a PNG, JPEG or WebP, of at most ${LONGEST_PICTURE} characters.`,
    );
  } catch (error) {
    reportError(error);
  }
}

/**
 * Returns a function that gives an object URL for a row's picture, or null where its save has none.
 */
export function createPictureReader({ draw }: PicturesOptions, { use, reportError }: FeatureTools) {
  const repository = use(SAVES);

  async function storedIn(file: string) {
    const { store, source } = repository;
    const { pictureIn } = await formatOf(source);
    const readHead = async () =>
      (await store.readHead?.(file, HEAD_WITH_PICTURE)) ??
      bytesOf((await store.read('saves', file)).data.slice(0, HEAD_WITH_PICTURE));
    return pictureIn?.(await readHead());
  }

  async function drawnFrom(file: string, signal: AbortSignal) {
    if (!draw) return undefined;
    const { data } = await repository.store.read('saves', file);
    if (data.size > LARGEST_DRAWN) return undefined;
    const { save } = await (await formatOf(repository.source)).read(data, { signal });
    return (async () => draw(save))().catch((error) => void reportError(error));
  }

  return async function readPicture(picture: string, signal: AbortSignal) {
    const file = picture.slice(picture.indexOf('/') + 1);
    const image = imageOf(await storedIn(file)) || imageOf(await drawnFrom(file, signal));
    return image && !signal.aborted ? URL.createObjectURL(image) : null;
  };
}

export const revoke = (url: string | null | undefined) => url && URL.revokeObjectURL(url);
