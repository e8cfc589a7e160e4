import { codeMessages } from '../../../core/errors/error-messages.ts';

export const english = {
  'language.title': 'Language',
  'language.failed': 'The language could not be loaded',
  ...codeMessages,
};
