export const english = {
  'achievements.title': 'Achievements',
  'achievements.toast': 'Achievement unlocked: {name}',
  'achievements.count': '{done, number} of {all, number}',
  'achievements.unlocked': 'Unlocked',
  'achievements.locked': 'Locked',
  'achievements.hidden': 'Hidden achievement',
};
