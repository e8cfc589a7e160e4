export const english = {
  'controls.title': 'Controls',
  'controls.game': 'Game',
  'controls.menu': 'Menu',
  'controls.reset': 'Restore defaults',
  'bind.press.key': 'Press a key, or wait to cancel.',
  'bind.press.pad': 'Press a pad button, or wait to cancel.',
  'bind.taken': '"{action}" already uses that.',
  'bind.required': '"{action}" cannot be left unbound.',
};
