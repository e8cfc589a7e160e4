export const english = {
  'language.title': 'Language',
  'language.failed': 'The language could not be loaded',
};
