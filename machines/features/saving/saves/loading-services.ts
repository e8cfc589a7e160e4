import type { Platform } from '../../../core/ports.ts';
import type { Scenes } from '../../play/loading/index.ts';
import { createStage, stageServices } from '../../play/loading/index.ts';
import type { FormatSource } from '../format/index.ts';
import { createRepository } from '../store/index.ts';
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
