export const english = {
  'history.title': 'History',
  'history.empty': 'Nothing has been saved here yet.',
  'autosave.name': 'Autosave',
  'quicksave.name': 'Quicksave',
};
