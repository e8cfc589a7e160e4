export const english = {
  'touch.title': 'Touch controls',
  'touch.size': 'Size',
  'touch.mirror': 'Mirror',
  'touch.reset': 'Reset',
  'touch.arrange': 'Drag to move',
  'touch.move': 'Move: {name}',
  'touch.stick': 'Stick',
  'touch.aim': 'Aiming stick',
  'touch.cross': 'Direction pad',
  'touch.buttons': 'Buttons',
  'action.pause': 'Pause',
};
