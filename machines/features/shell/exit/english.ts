import { savingStrings } from '../../../core/text/english.ts';

export const english = {
  'exit.title': 'Exit',
  'exit.refused': 'The game cannot close itself here. Close this tab or window to leave.',
  ...savingStrings,
};
