import { extensionPoint, type Need } from '../../../core/seams.ts';
import type { SaveReader } from './loading.services.ts';
import type { LoaderWrapper, Stage } from './stage.ts';

/** What the features that deal in saves can use. */
export interface LoadingOffer {
  stage: Stage;
  getReader(): SaveReader | undefined;
}

export const LOADING: Need<LoadingOffer> = { id: 'loading' };

/** Where saves come from. Only the first reader is used. */
export const saveReader = extensionPoint<SaveReader>();

/**
 * Each wrapper wraps the earlier ones, so a feature's wrapper lies outside the wrappers of the
 * features that it needs.
 */
export const loaderWrapper = extensionPoint<LoaderWrapper>();
