export const english = {
  'display.fullscreen': 'Fullscreen',
  'display.refused': 'The browser did not allow this. Try a key, a click or a tap, or F11.',
  'display.quality': 'Quality',
  'quality.low': 'Low',
  'quality.medium': 'Medium',
  'quality.high': 'High',
  'quality.custom': 'Custom',
};
