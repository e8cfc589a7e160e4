import * as ours from 'menu-machines/features';

/** Every feature that the preset leaves to the game. */
export const allSavingFeatures = () => [
  ours.autosave(),
  ours.quicksave(),
  ours.saveAs(),
  ours.slots(),
  ours.pictures(),
  ours.takeOver({ keys: ['save'] }),
  ours.copyPaste(),
  ours.backup(),
];
