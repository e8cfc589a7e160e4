import { oldSaveMessages, zipMessages } from '../../../core/errors/arrival-messages.ts';
import { arrivalStrings } from '../store/index.ts';

export const english = {
  'backup.title': 'Backup',
  'backup.about': 'All saves and settings in one file. Bringing one in overwrites nothing.',
  'backup.aboutSingle':
    'Your progress and settings in one file. Bringing one in replaces your progress. You can undo that under Settings.',
  'backup.export': 'Export everything',
  'backup.import': 'Import a backup',
  'backup.working': 'Working...',
  'backup.settings': 'Settings taken from the backup: {count}',
  ...arrivalStrings,
  ...zipMessages,
  ...oldSaveMessages,
};
