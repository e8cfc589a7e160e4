import type { Element, Entry, Page } from '../../../core/pages/element.types.ts';
import { dialog } from '../../../core/pages/parts.ts';
import type { Platform } from '../../../core/ports.ts';
import { percentIn, type Text, t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';

export const settingsPage: Page = { id: 'Settings', title: t('settings.title'), elements: [] };

/** Only the controls whose settings the platform can apply. */
export function standardControls(
  { audio, display }: Platform,
  { settingRules, language }: MenuState,
) {
  const control = (setting: string, key: string) => ({ id: setting, name: t(key), setting });
  const dropdown = (setting: string, key: string, format: (value: number) => Text): Element => ({
    type: 'dropdown',
    ...control(setting, key),
    options: settingRules[setting]?.options?.filter((option) => typeof option !== 'object') ?? [],
    format,
  });
  const volume: Element = { type: 'slider', ...control('Volume', 'settings.volume'), step: 0.05 };
  return [
    audio && volume,
    display &&
      dropdown('TargetFps', 'settings.fps', (fps) => (fps ? String(fps) : t('settings.uncapped'))),
    display && dropdown('TargetResolution', 'settings.resolution', percentIn(language.locale)),
  ];
}

/** The controls are an entry, so that a feature can give them another place. */
export const standardEntry = (platform: Platform): Entry => ({
  page: 'Settings',
  order: 1,
  unlessReplaced: true,
  elements: (state) => standardControls(platform, state),
});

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
      Number.isFinite(trial.secondsLeft)
        ? t('trial.countdown', { seconds: trial.secondsLeft })
        : '',
      ['trial.keep', { type: 'settings.keep' }],
      ['trial.revert', { type: 'settings.revert' }],
    ),
];
