export const english = {
  'tuning.title': 'Options',
  'tuning.sensitivity': 'Sensitivity',
  'tuning.invertX': 'Invert left and right',
  'tuning.invertY': 'Invert up and down',
  'tuning.deadZone': 'Dead zone',
  'tuning.hold': 'Hold',
  'tuning.toggle': 'Toggle',
  'tuning.names': 'Button names',
  'tuning.auto': 'Automatic',
  'tuning.swap': 'Swap Select and Back',
};
