import type { Element } from '../../../core/pages/element.types.ts';
import { dialog, text } from '../../../core/pages/parts.ts';
import { type Strings, t } from '../../../core/text/text.ts';

export interface DisplayFields {
  display: {
    /** The platform has fullscreen, and the `fullscreen` option is on. */
    canFullscreen: boolean;
    /** The game is in fullscreen. */
    isFullscreen: boolean;
    /** The last request to enter or leave fullscreen was refused. */
    isRefused: boolean;
    /** The name of the preset that the settings match. Null if none does, which shows as Custom. */
    preset: string | null;
    /** There is a fullscreen switch or a Quality dropdown to show. */
    hasControls: boolean;
  };
}

type View = DisplayFields['display'];

/** A number, so that it cannot be the name of a preset. */
const CUSTOM = 0;

export const fullscreenToggle = ({ isFullscreen }: View): Element => ({
  type: 'toggle',
  id: 'Fullscreen',
  name: t('display.fullscreen'),
  load: () => isFullscreen,
  onChange: (isOn, { send }) => send({ type: 'display.fullscreen', isOn }),
});

export const qualityDropdown = (
  { preset }: View,
  names: readonly string[],
  strings: Strings,
): Element => ({
  type: 'dropdown',
  id: 'Quality',
  name: t('display.quality'),
  options: [
    ...names.map((value) => ({
      value,
      label: `quality.${value}` in strings ? t(`quality.${value}`) : value,
    })),
    ...(preset === null ? [{ value: CUSTOM, label: t('quality.custom') }] : []),
  ],
  load: () => preset ?? CUSTOM,
  onChange: (chosen, { send }) => send({ type: 'display.preset', preset: String(chosen) }),
});

export const refusalDialog = () =>
  dialog(
    'fullscreenRefused',
    t('display.fullscreen'),
    text('fullscreenRefused/text', t('display.refused'), 'error'),
    ['ok', { type: 'display.dismiss' }],
  );
