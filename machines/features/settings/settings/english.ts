import { storageMessages } from '../../../core/errors/error-messages.ts';

export const english = {
  'settings.title': 'Settings',
  'settings.volume': 'Volume',
  'settings.fps': 'Frame rate limit',
  'settings.uncapped': 'Unlimited',
  'settings.resolution': 'Render scale',
  'settings.failed': 'The settings could not be stored',
  'trial.question': 'Keep this change?',
  'trial.countdown': 'Reverting in {seconds} s.',
  'trial.keep': 'Keep',
  'trial.revert': 'Revert',
  'settings.damaged':
    'Some of the stored settings could not be read, and have their defaults. The damaged text is kept.',
  ...storageMessages,
};
