export const english = {
  apply: 'Apply',
  'mods.title': 'Mods',
  'mods.settings': 'Mod settings',
  'mods.failed': '{mod} was switched off after an error: {cause}',
  'mods.enabled': 'Enabled',
  'mods.move': 'Move',
};
