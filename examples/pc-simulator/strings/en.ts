export const english = {
  'about.what':
    "The main menu of PC Simulator, rebuilt on menu-machines. It reads and writes the game's own saves.",
  'about.unofficial':
    'This is an unofficial re-creation. It contains no assets of the game, and has no connection with its makers.',
  'about.translations': 'Every language but English is model-translated.',
  'new.room': 'Room',
  'room.0': 'Medium',
  'room.1': 'Large',
  'room.2': 'Double Storey',
  'room.3': 'Factory',
  'new.gravity': 'Gravity',
  'new.hardcore': 'Hardcore',
  'move.forward': 'Move forward',
  'move.back': 'Move back',
  'move.left': 'Move left',
  'move.right': 'Move right',
  'hud.scene': 'Scene {scene}',
  'hud.items': 'Items: {count}',
  'hud.coins': 'Coins: {count}',
  'lesson.walk': 'Walk to the processor with {keys}, or tap it.',
  'lesson.carry': 'Now carry it to the case.',
  'lesson.done': 'Done! Press {pause} for the pause menu, and leave from there.',
  'achievements.title': 'Achievements',
  'achievements.none': 'None yet. The title may be hiding something.',
  'secret.found': 'Achievement: you found the hidden room.',
};

export type GameStrings = typeof english;
