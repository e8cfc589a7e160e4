import { unknownMessage } from '../errors/unknown-error.ts';

/** The rows of the keyboard that a pad types on. */
export const latinLetters = 'qwertyuiop asdfghjkl- zxcvbnm,._';

/** The words of the core's own elements. */
export const coreStrings = {
  ok: 'OK',
  cancel: 'Cancel',
  back: 'Back',
  retry: 'Retry',
  on: 'On',
  off: 'Off',
  previous: 'Previous',
  next: 'Next',
  'main.title': 'Main menu',
  'loading.label': 'Loading...',
  'action.confirm': 'Select',
  'action.back': 'Back',
  'action.tabs': 'Tabs',
  'mouse.button': 'Mouse {number}',
  'mouse.wheel': 'Wheel {arrow}',
  'keyboard.letters': latinLetters,
  'keyboard.shift': 'Shift',
  'keyboard.space': 'Space',
  'keyboard.erase': 'Erase',
  'number.invalid': 'Enter a number.',
  ...unknownMessage,
  reload: 'Reload',
};

/** For each feature that waits for a write. */
export const savingStrings = {
  saving: 'Saving...',
  'saving.stalled': 'This is taking longer than usual. The storage has not answered yet.',
  'saving.discard': 'Go on without saving',
};
