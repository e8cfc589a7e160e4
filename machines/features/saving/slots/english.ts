export const english = {
  'slots.title': 'Slots',
  'slots.save': 'Save to a slot',
  'slots.name': 'Slot {number}',
  'slots.empty': 'Empty',
  'slots.full': 'Every slot is in use. Choose one for the new game.',
};
