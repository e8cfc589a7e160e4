import { type Language, type MenuOptions, t } from 'menu-machines';
import { builtInLanguages } from 'menu-machines/languages';
import { achievements } from './achievements.ts';
import { addTranslations } from './mods/footprints-strings.ts';
import { english } from './strings/en.ts';

const withModStrings = (language: Language): Language => ({
  ...language,
  load: async (english) =>
    (await Promise.all([language.load?.(english), addTranslations()]))[0] ?? {},
});

/** The whole menu but for its platform, scenes and save format. */
export const menuOptions = {
  title: { text: 'PC Simulator', accent: 'PC', cursor: true },
  tutorialVersion: 1,
  examples: ['Classic', '1.7.0', '1.8.0'],
  secret: { example: 'Hidden Room' },
  about: [t('about.what'), t('about.unofficial'), t('about.translations')],
  newGame: [
    {
      type: 'option',
      id: 'room',
      name: t('new.room'),
      options: [0, 1, 2, 3].map((value) => ({ value, label: t(`room.${value}`) })),
    },
    { type: 'toggle', id: 'gravity', name: t('new.gravity'), value: true },
    { type: 'toggle', id: 'hardcore', name: t('new.hardcore') },
  ],
  actions: [
    { id: 'forward', name: t('move.forward'), key: 'KeyW', pad: 'Axis1-' },
    { id: 'back', name: t('move.back'), key: 'KeyS', pad: 'Axis1+' },
    { id: 'left', name: t('move.left'), key: 'KeyA', pad: 'Axis0-' },
    { id: 'right', name: t('move.right'), key: 'KeyD', pad: 'Axis0+' },
  ],
  features: [achievements],
  strings: english,
  languages: builtInLanguages({
    DE: () => import('./strings/de.ts'),
    ES: () => import('./strings/es.ts'),
    FR: () => import('./strings/fr.ts'),
    'PT-BR': () => import('./strings/pt-br.ts'),
    RU: () => import('./strings/ru.ts'),
    JA: () => import('./strings/ja.ts'),
    'ZH-CN': () => import('./strings/zh-cn.ts'),
    'ZH-TW': () => import('./strings/zh-tw.ts'),
    AR: () => import('./strings/ar.ts'),
  }).map(withModStrings),
} satisfies Omit<MenuOptions, 'platform' | 'scenes'>;
