import { extensionPoint } from '../../../core/seams.ts';
import type { SceneId, SceneTarget } from '../../play/loading/index.ts';

/** Gives the scene to open a save in, where that is not the one that it names. The first one counts. */
export const sceneForSave = extensionPoint<(target: SceneTarget) => SceneId | undefined>();
