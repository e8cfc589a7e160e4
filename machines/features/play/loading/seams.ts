import { extensionPoint, type Need } from '../../../core/seams.ts';
import type { SaveReader } from './loading.services.ts';
import type { LoaderWrapper, Stage } from './stage.ts';

/** What the features that deal in saves can use. */
export interface LoadingOffer {
  stage: Stage;
  getReader(): SaveReader | undefined;
}

export const LOADING: Need<LoadingOffer> = { id: 'loading' };

/** Where saves come from. The first one counts. */
export const saveReader = extensionPoint<SaveReader>();

/** Each wraps those before it, so a feature's wrapper lies outside those of the features that it needs. */
export const loaderWrapper = extensionPoint<LoaderWrapper>();
