import type { FeatureTools } from '../../../core/feature.types.ts';

/** Nothing is being written, and the list shows every finished write. */
export const isListCurrent = ({ getState, hasTag }: Pick<FeatureTools, 'getState' | 'hasTag'>) =>
  !hasTag('saving') && getState().saves.status !== 'scanning';
