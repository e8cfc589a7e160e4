export const english = {
  'overwrite.question': 'Overwrite {name}?',
};
