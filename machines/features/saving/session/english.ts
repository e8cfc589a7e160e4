export const english = {
  'saves.copy': 'Save as a copy',
  'saves.overwrite': 'Overwrite',
  'saving.failed': 'The game could not be saved',
  'pause.save': 'Save',
  'pause.saved': 'Saved.',
  'pause.readOnly': 'This one is read-only.',
  'pause.confirm': 'Leave? Progress since the last save will be lost.',
  'pause.savedForNow': 'Kept for this visit only, as storage is blocked here.',
};
