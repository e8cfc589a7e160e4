export const english = {
  'autosave.written': 'Autosaved',
  'autosave.failed': 'Autosave is not working. {error}',
};
