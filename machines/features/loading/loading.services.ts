import type { Platform } from '../../core/ports.ts';
import { type Gateway, type ServiceTools, service } from '../../core/service.ts';
import { type FormatSource, formatOf } from '../saves/save-format.ts';
import type { LoadRequest, Scenes, SceneTarget } from './loading.types.ts';
import { createStage, type Stage } from './stage.ts';

interface SaveSource<Save> {
  platform?: Pick<Platform, 'saves' | 'readExample'>;
  saveFormat?: FormatSource<Save>;
}

export function stageServices<Save>(
  stage: Stage<Save>,
  { platform, saveFormat }: SaveSource<Save>,
  gateway?: Gateway,
) {
  async function readSave(request: LoadRequest, { signal }: ServiceTools): Promise<SceneTarget> {
    if (request.type === 'scene.load' || !platform || !saveFormat) {
      throw new Error('To load saves, give loadingServices a platform and a saveFormat.');
    }
    let data: Blob;
    let writable: SceneTarget['writable'];
    if (request.type === 'save.load') {
      const stored = await platform.saves.read('saves', request.file);
      data = stored.data;
      writable = { file: request.file, revision: stored.revision };
    } else {
      data = await platform.readExample(request.name + saveFormat.extension, { signal });
    }
    const { save, summary } = await (await formatOf(saveFormat)).read(data, { signal });
    signal.throwIfAborted();
    stage.handOver(save);
    return {
      scene: summary.scene,
      name: summary.name,
      writable: summary.sign ? undefined : writable,
    };
  }

  async function loadScene({ scene, writable }: SceneTarget, { report }: ServiceTools) {
    const loaded = await stage.load(scene, (progress) =>
      report({ type: 'loading.progress', progress }),
    );
    return { canSave: Boolean(writable && loaded.save) };
  }

  return {
    actors: {
      readSave: service('readSave', readSave, gateway),
      loadScene: service('loadScene', loadScene, gateway),
      activateScene: service<undefined, void>('activateScene', stage.activate, gateway),
    },
    actions: { discardScene: stage.discard, endScene: stage.end },
  };
}

/** What `loadingMachine.provide` needs. Loading saves takes a platform and a format too. */
export const loadingServices = <Save>(options: { scenes: Scenes<Save> } & SaveSource<Save>) =>
  stageServices(createStage(options.scenes), options);
