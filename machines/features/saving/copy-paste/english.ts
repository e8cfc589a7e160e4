import { oldSaveMessages } from '../../../core/errors/arrival-messages.ts';
import { arrivalStrings } from '../store/index.ts';

export const english = {
  'copy.title': 'Copy as text',
  'copy.done': 'Copied.',
  'copy.byHand': 'Select this text and copy it',
  'paste.title': 'Paste a save',
  'paste.text': 'Text',
  'paste.add': 'Add this save',
  ...arrivalStrings,
  ...oldSaveMessages,
};
