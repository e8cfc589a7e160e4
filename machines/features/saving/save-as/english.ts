export const english = {
  'saveAs.title': 'Save as',
};
