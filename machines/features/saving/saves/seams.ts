import { extensionPoint } from '../../../core/seams.ts';
import type { SceneId, SceneTarget } from '../../play/loading/index.ts';

/**
 * Gives the scene to open a save in, instead of the scene that the save names. Only the first
 * extension is used.
 */
export const sceneForSave = extensionPoint<(target: SceneTarget) => SceneId | undefined>();
