export const english = {
  'won.title': 'Level complete',
  'won.next': 'Next level',
  'lost.title': 'Game over',
};
