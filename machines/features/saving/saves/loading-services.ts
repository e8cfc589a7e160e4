import type { Platform } from '../../../core/ports.ts';
import { stageServices } from '../../play/loading/loading.services.ts';
import type { Scenes } from '../../play/loading/loading.types.ts';
import { createStage } from '../../play/loading/stage.ts';
import type { FormatSource } from '../format/save-format.ts';
import { createRepository } from '../store/repository.ts';
import { createSaveReader } from './save-reader.ts';

interface Options<Save> {
  scenes: Scenes<Save>;
  platform?: Pick<Platform, 'saves' | 'readExample'>;
  saveFormat?: FormatSource<Save>;
}

/** What `loadingMachine.provide` needs. Loading saves takes a platform and a format too. */
export function loadingServices<Save>({ scenes, platform, saveFormat }: Options<Save>) {
  const reader =
    platform && saveFormat && createSaveReader(createRepository(platform, saveFormat), platform);
  return stageServices({ stage: createStage<unknown>(scenes), getReader: () => reader });
}
