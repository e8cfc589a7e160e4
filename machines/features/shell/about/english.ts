export const english = {
  'about.title': 'About',
};
