import type { MenuFacts } from '../../core/feature.types.ts';
import type { Value } from '../../core/pages/element.events.ts';
import type { Element, Page } from '../../core/pages/element.types.ts';
import { dialog } from '../../core/pages/parts.ts';
import { t } from '../../core/text/text.ts';
import type { MenuState } from '../../core/vocabulary.ts';
import { standardRules } from './setting-rules.ts';

/** Offers only what the platform can make take effect. */
export function settingsPage({ platform, settings }: MenuFacts): Page {
  const rules: MenuFacts['settings'] = { ...standardRules, ...settings };
  const dropdown = (setting: string, key: string, format: (value: Value) => string): Element => ({
    type: 'dropdown',
    id: setting,
    name: t(key),
    setting,
    options: rules[setting]?.options as Value[],
    format,
  });
  return {
    id: 'Settings',
    title: t('settings.title'),
    elements({ language: { locale } }) {
      const percent = new Intl.NumberFormat(locale, { style: 'percent' });
      const format = (value: Value) => percent.format(Number(value));
      return [
        platform.audio && {
          type: 'slider',
          id: 'Volume',
          name: t('settings.volume'),
          setting: 'Volume',
          step: 0.05,
          format,
        },
        platform.display && dropdown('TargetFps', 'settings.fps', String),
        platform.display && dropdown('TargetResolution', 'settings.resolution', format),
      ];
    },
  };
}

const dismiss = { type: 'settings.dismiss' } as const;

export const settingsDialogs = ({ settingsDamaged, settingsError, trial }: MenuState) => [
  settingsDamaged &&
    dialog('settingsDamaged', t('settings.title'), t('settings.damaged'), ['ok', dismiss]),
  settingsError &&
    dialog(
      'settingsFailure',
      t('settings.failed'),
      settingsError.message,
      ['retry', { type: 'settings.retry' }],
      ['cancel', dismiss],
    ),
  trial &&
    dialog(
      'trial',
      t('trial.question'),
      t('trial.countdown', { seconds: trial.secondsLeft }),
      ['trial.keep', { type: 'settings.keep' }],
      ['trial.revert', { type: 'settings.revert' }],
    ),
];
