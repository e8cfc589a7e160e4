import { bytesOf, HEAD_BYTES } from '../../../machines/core/bytes.ts';
import { checks } from '../../../machines/core/checks/index.ts';
import { toGameFailure } from '../../../machines/core/errors/failure.ts';
import { MenuError } from '../../../machines/core/errors/menu-error.ts';
import type { SceneId } from '../../../machines/features/play/loading/index.ts';
import { stemOf } from '../../../machines/features/saving/store/index.ts';
import { decodeText } from '../../encoding.ts';
import type { Limits } from '../limits.ts';
import { feedFile } from '../text-reader.ts';
import { VERSION } from './parser.ts';

/** An old save, in the engine's terms. Its data is of version 0, and goes through the migrations. */
export interface Adopted {
  data: unknown;
  /** By default the name of the file or storage key that the save came from. */
  name?: string;
  /** By default where new games start. */
  scene?: SceneId;
  playtime?: number;
  detail?: string;
}

/** Reads a save that the engine did not write. It throws or returns undefined if it cannot. */
export type Adopt = (text: string) => Adopted | undefined | Promise<Adopted | undefined>;

/**
 * A file with one of these errors is never offered to `adopt`. Each either applies to any format,
 * or shows that the file is in ours.
 */
const FINAL_REFUSALS = ['empty', 'too-large', 'too-new', 'wrong-type', 'bad-data', 'not-migrated'];

const ZIP_MARK = 'PK\x03\x04';

/** A damaged save in our format is never treated as an old one, even if `adopt` would accept it. */
export async function mayBeOld(file: Blob, error: unknown) {
  const { code } = toGameFailure(error);
  if (code === 'unknown' || FINAL_REFUSALS.includes(code)) return false;
  const head = decodeText(await bytesOf(file.slice(0, HEAD_BYTES)));
  return !head.startsWith(ZIP_MARK) && !/"format"\s*:\s*"json-save"/.test(head);
}

const refusal = () => new MenuError('not-a-save', { oldest: VERSION, $form: 'old' });

export async function readOld(file: Blob, adopt: Adopt, limits: Limits) {
  const pieces: string[] = [];
  await feedFile(file, { recognise() {}, feed: (piece) => void pieces.push(piece) }, limits);
  try {
    const adopted = await adopt(pieces.join('').trim());
    if (adopted === undefined) throw refusal();
    if (adopted?.data === undefined || adopted.data === null)
      throw new TypeError('adopt must return { data }, or undefined for a text that is no save.');
    return { ...adopted, name: adopted.name || stemOf(file instanceof File ? file.name : '') };
  } catch (cause) {
    if (cause instanceof MenuError) throw cause;
    // The player hears only that the save is unreadable, which would hide a bug in `adopt`.
    if (checks) console.warn('jsonSave: adopt has failed.', cause);
    throw Object.assign(refusal(), { cause });
  }
}
