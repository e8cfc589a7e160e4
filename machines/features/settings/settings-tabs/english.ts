export const english = {
  'tab.game': 'Game',
  'tab.sound': 'Sound',
  'tab.display': 'Display',
  'settings.reset': 'Reset to defaults',
};
