export const english = {
  'access.title': 'Accessibility',
  'access.textSize': 'Text size',
  'access.contrast': 'High contrast',
  'access.motion': 'Reduce motion',
  'access.time': 'Time limits',
  'access.time.normal': 'Normal',
  'access.time.long': '10 times as long',
  'access.time.none': 'None',
  // For the Controls page, once time limits are off.
  'bind.await.key': 'Press a key.',
  'bind.await.pad': 'Press a pad button.',
};
