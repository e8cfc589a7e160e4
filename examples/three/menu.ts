import { type CoreOptions, defineFeature, jsonSave, link, type Scenes, t } from 'menu-machines';
import * as features from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';
import { feats } from './achievements.ts';
import { LEVELS } from './game/levels.ts';
import { type Save, saveData } from './game/save-data.ts';
import { music, sounds } from './game/sounds.ts';
import english from './strings/en.ts';

const tips = defineFeature({
  id: 'tips',
  pages: [
    {
      id: 'Tips',
      title: t('tips'),
      elements: ['move', 'cracks', 'hint'].map((tip) =>
        link('Tip', t(`tips.${tip}`), { id: tip, params: { tip } }),
      ),
    },
    {
      id: 'Tip',
      title: ({ params }) => t(`tips.${params.tip}`),
      elements: ({ params }) => [{ type: 'text', name: t(`tips.${params.tip}.text`) }],
    },
  ],
  entries: [{ page: 'Main', elements: [link('Tips', t('tips'))] }],
});

const languages = builtInLanguages({
  DE: () => import('./strings/de.ts'),
  RU: () => import('./strings/ru.ts'),
  JA: () => import('./strings/ja.ts'),
  AR: () => import('./strings/ar.ts'),
});

/** All of the menu but its platform, so that a test can explore it too. */
export const menuOptions = (scenes: Scenes<Save>) =>
  ({
    strings: english,
    actions: [
      { id: 'up', name: t('action.up'), key: 'ArrowUp', pad: 'Button12', key2: 'KeyW' },
      { id: 'down', name: t('action.down'), key: 'ArrowDown', pad: 'Button13', key2: 'KeyS' },
      { id: 'left', name: t('action.left'), key: 'ArrowLeft', pad: 'Button14', key2: 'KeyA' },
      { id: 'right', name: t('action.right'), key: 'ArrowRight', pad: 'Button15', key2: 'KeyD' },
      { id: 'hint', name: t('hint'), key: 'KeyH', pad: 'Button3' },
    ],
    features: [
      features.title('Sky Tiles'),
      features.splash({ logos: [{ name: 'Paper Kite Games', src: 'studio.svg' }] }),
      features.loading({ scenes }),
      features.quickLoads(),
      features.levels(LEVELS, { best: 'lowest', format: (count) => t('moves', { count }) }),
      features.saving({ format: jsonSave({ scene: LEVELS[0], schema: saveData }), askName: false }),
      features.saveTools(),
      features.allSettings({
        rules: {
          Quick: { name: t('quick'), default: false },
          Shadows: { name: t('shadows'), tab: 'display', default: true },
          Clouds: { name: t('clouds'), tab: 'display', default: 12, min: 0, max: 24, step: 4 },
        },
        display: {
          presets: { low: { Shadows: false, Clouds: 0 }, high: { Shadows: true, Clouds: 12 } },
        },
        sound: { sounds, music },
        languages,
      }),
      features.credits([
        { heading: t('credits.by'), names: ['Paper Kite Games'] },
        { heading: t('credits.with'), names: ['three.js', 'XState', 'Preact', 'menu-machines'] },
        t('credits.translations'),
        t('credits.thanks'),
      ]),
      features.basics(),
      features.touchControls({
        cross: ['left', 'right', 'up', 'down'],
        diagonals: false,
        buttons: ['hint'],
      }),
      features.buttonPrompts(),
      features.achievements(feats),
      features.portal(),
      tips,
    ],
  }) satisfies Omit<CoreOptions, 'platform'>;
