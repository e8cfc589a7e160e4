export const english = {
  'progress.play': 'Play',
  'progress.title': 'Progress',
  'progress.reset': 'Reset progress',
  'progress.confirm': 'Reset your progress and start again? You can undo this.',
  'progress.wasReset': 'Your progress has been reset.',
  'progress.wasRestored': 'Your progress has been restored.',
  'progress.earlier': 'Earlier progress',
};
