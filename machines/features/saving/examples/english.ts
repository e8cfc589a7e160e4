export const english = {
  'examples.title': 'Examples',
};
