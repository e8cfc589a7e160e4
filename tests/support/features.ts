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

/** Every feature that makes a game's shell. */
export const allShellFeatures = () => [
  ours.splash({ logos: [{ name: 'Tiny Studio' }] }),
  ours.levels(['Game', 'Two', 'Three', 'Four', 'Five', 'Six']),
  ours.credits([
    { heading: 'Built with', names: ['XState', 'Preact'] },
    { heading: 'Tested in', names: ['Chromium', 'Firefox', 'WebKit'] },
    'Thank you for playing.',
  ]),
  ours.settingsTabs({
    Difficulty: { name: 'Difficulty', default: 'Easy', options: ['Easy', 'Hard'] },
    Shadows: { name: 'Shadows', tab: 'display', default: true },
    Fov: { name: 'Field of view', tab: 'display', default: 90, min: 60, max: 120, unit: 'degree' },
  }),
  ours.sound(),
  ours.display({ presets: { low: { Shadows: false }, high: { Shadows: true } } }),
  ours.toasts(),
  ours.questions(),
  ours.systemBack(),
];

/** Every feature for input and access. */
export const allAccessFeatures = (toggles = []) => [
  ours.accessibility(),
  ours.controlSettings({ aim: true, deadZone: true, toggles }),
  ours.gameplay(),
];
