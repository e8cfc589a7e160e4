import { fileMessages, storageMessages } from '../../../core/errors/error-messages.ts';

export const english = {
  'earned.failed': 'Your results could not be stored',
  'error.no-answer': fileMessages['error.no-answer'],
  ...storageMessages,
};
