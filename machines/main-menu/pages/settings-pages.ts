import type { Action } from '../../core/input/bindings.ts';
import { keyAndPadBind } from '../../core/pages/blueprints.ts';
import type { Element, Page, Value } from '../../core/pages/element.types.ts';
import { button } from '../../core/pages/parts.ts';
import { t } from '../../core/text/text.ts';
import type { Language } from '../../features/language/languages.ts';
import { standardRules } from '../../features/settings/setting-rules.ts';
import type { Config } from '../config.ts';
import type { LinkTo } from './root-pages.ts';

/** Offers only what the platform can make take effect. */
export function settingsPage(
  { platform, settings }: Pick<Config, 'platform' | 'settings'>,
  linkTo: LinkTo,
): Page {
  const rules = { ...standardRules, ...settings };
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
        linkTo('Controls', 'controls.title'),
        linkTo('Language', 'language.title'),
      ];
    },
  };
}

export const languagePage = (languages: readonly Language[]): Page => ({
  id: 'Language',
  title: t('language.title'),
  elements: [
    {
      type: 'list',
      id: 'Language',
      name: t('language.title'),
      setting: 'Language',
      options: languages.map(({ code, name }) => ({ value: code, label: name })),
    },
  ],
});

export function controlsPage(actions: readonly Action[]): Page {
  const tab = (key: string, isMenu: boolean): Element => ({
    type: 'group',
    name: t(key),
    elements: actions
      .filter(({ group }) => (group === 'menu') === isMenu)
      .map(({ id, name }) => keyAndPadBind(id, name)),
  });
  return {
    id: 'Controls',
    title: t('controls.title'),
    elements: [
      {
        type: 'tabs',
        name: t('controls.title'),
        elements: [tab('controls.game', false), tab('controls.menu', true)],
      },
      button('controls.reset', { type: 'bindings.reset' }),
    ],
  };
}
