export const english = {
  'quicksave.load': 'Quickload',
  'quicksave.written': 'Quicksaved',
  'quicksave.failed': 'The quicksave did not work. {error}',
  'quicksave.missing': 'There is no quicksave yet.',
};
