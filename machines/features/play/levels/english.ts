export const english = {
  'levels.title': 'Levels',
  'levels.name': 'Level {number}',
  'levels.locked': 'Locked',
  'levels.done': 'Done',
  'levels.best': 'Best: {result}',
  'levels.newBest': 'A new best!',
  'levels.restart': 'Restart',
};
