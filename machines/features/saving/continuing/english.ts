export const english = {
  'continue.title': 'Continue',
  'continue.failed': 'The newest save could not be loaded',
  'continue.offer': '{error}\nThe one before it: {save}',
  'continue.older': 'Load that one',
};
