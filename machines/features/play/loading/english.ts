import { codeMessages } from '../../../core/errors/error-messages.ts';

export const english = {
  'loading.title': 'Loading',
  'loading.stalled': 'This is taking longer than usual. It is still loading.',
  'pause.title': 'Paused',
  'pause.resume': 'Resume',
  'pause.leave': 'Leave',
  ...codeMessages,
};
