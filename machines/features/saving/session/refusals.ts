// Why a request to save cannot be honoured, in words for the developer.
import type { RunningScene } from '../../play/loading/index.ts';
import { SAVE } from './queue.ts';

export const NO_SCENE = 'no scene is running';
export const NO_SAVE =
  'the scene has no save. Load one, and pass keepSave: true to each scene.load after it';

export function whyUnsavable({ canSave, writable, name }: RunningScene) {
  if (canSave) return null;
  if (writable) return 'the scene has no save() function';
  return name === undefined ? NO_SAVE : 'the save is read-only';
}

export const refusal = (reason: string, type: string = SAVE.type) =>
  Object.assign(new Error(`"${type}" was refused: ${reason}.`), { name: 'SaveRefused' });
