import { oldSaveMessages } from '../../../core/errors/arrival-messages.ts';

export const english = {
  'import.title': 'Import',
  'import.picking': 'Choose the files to import.',
  'import.checking': 'Checking {source}',
  'import.validating': 'Validating {source}',
  'import.copying': 'Copying {source}',
  'import.done': 'Imported as {file}.',
  'import.converted': "Converted to the game's own form, and imported as {file}.",
  ...oldSaveMessages,
};
