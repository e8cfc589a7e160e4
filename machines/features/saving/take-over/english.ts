import { oldSaveMessages } from '../../../core/errors/arrival-messages.ts';

export const english = {
  'takeOver.failed': 'An earlier save could not be taken over',
  ...oldSaveMessages,
};
