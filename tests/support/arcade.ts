// A game with every feature for a phone or a sofa.
import { createMenu } from 'menu-machines';
import * as ours from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';

export const arcadeActions = [
  { id: 'Jump', key: 'Space', key2: 'ShiftRight', pad: 'Button0' },
  { id: 'dash', name: 'Dash', key: 'Mouse0', pad: 'Button7', pad2: 'Button4' },
  {
    id: 'left',
    name: 'Walk left',
    key: 'KeyA',
    key2: 'ArrowLeft',
    pad: 'Axis0-',
    pad2: 'Button14',
  },
  {
    id: 'right',
    name: 'Walk right',
    key: 'KeyD',
    key2: 'ArrowRight',
    pad: 'Axis0+',
    pad2: 'Button15',
  },
  { id: 'up', name: 'Climb', key: 'KeyW', key2: 'ArrowUp', pad: 'Axis1-', pad2: 'Button12' },
  { id: 'down', name: 'Dig', key: 'KeyS', key2: 'ArrowDown', pad: 'Axis1+', pad2: 'Button13' },
];

export const arcadeFeatures = () => [
  ours.touchControls({ stick: ['left', 'right', 'up', 'down'], buttons: ['Jump', 'dash'] }),
  ours.players(),
  ours.buttonPrompts(),
  ours.highScores(),
  ours.achievements([
    { id: 'ore', name: 'First ore', description: 'Dig up a piece of ore.' },
    { id: 'gems', name: 'Collector', description: 'Find 50 gems.', goal: 50 },
    { id: 'deep', name: 'Rock bottom', description: 'Reach the deepest cave.' },
    { id: 'ghost', name: 'Not alone', hidden: true },
  ]),
];

/** With `createMenu` among them, the testing kit takes these too. */
export const arcadeOptions = {
  createMenu,
  actions: arcadeActions,
  strings: { tip: 'Hold {action:dash} and press {action:Jump} to leap.' },
  features: [
    ours.title('Star Miner'),
    ours.loading({ scenes: { load: async () => ({ activate() {} }) } }),
    ours.levels(['One', 'Two', 'Three', 'Four', 'Five', 'Six']),
    ours.language(builtInLanguages()),
    ours.accessibility(),
    ...arcadeFeatures(),
  ],
};
