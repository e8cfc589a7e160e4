import type { Action } from '../../../core/input/bindings.ts';
import type { Element } from '../../../core/pages/element.types.ts';
import { percentIn, t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { rebind } from '../rebinding/index.ts';

/** The options of `controlSettings`. */
export interface ControlSettingsOptions {
  /**
   * Adds a sensitivity from 25% to 300% and inversion of each axis, which `controls.aim` follows.
   * By default false.
   */
  aim?: boolean;
  /**
   * Adds a setting for the sticks' dead zone, which starts at 20%. `controls.value`, `direction`
   * and `aim` follow it. By default false.
   */
  deadZone?: boolean;
  /**
   * The ids of the actions for which the player can choose Hold or Toggle. Each choice is stored as
   * the setting `Toggle.<action>`. `controls.isDown`, `poll` and `value` follow it.
   */
  toggles?: readonly string[];
}

export const PAD_NAMES = { xbox: 'Xbox', playstation: 'PlayStation', switch: 'Switch' };
export const toggleKey = (action: string) => `Toggle.${action}`;

const control = (setting: string, key: string) => ({
  id: setting,
  setting,
  name: t(`tuning.${key}`),
});

/** The toggle stores nothing but the two bindings, so that it can never disagree with them. */
function swapToggle(actions: readonly Action[], { bindings, settings }: MenuState): Element {
  const bind = (action: string, code: string) =>
    ({ action, slot: 'pad', control: { code } }) as const;
  return {
    type: 'toggle',
    id: 'SwapConfirm',
    name: t('tuning.swap'),
    load: () =>
      bindings['menu.confirm']?.pad?.code === 'Button1' &&
      bindings['menu.back']?.pad?.code === 'Button0',
    onChange(isOn, { send }) {
      const [confirm, back] = isOn ? ['Button1', 'Button0'] : ['Button0', 'Button1'];
      const changes = [bind('menu.confirm', confirm), bind('menu.back', back)];
      const outcome = rebind({ actions, policy: 'swap' }, settings.Bindings ?? {}, changes);
      if ('stored' in outcome)
        send({ type: 'settings.change', key: 'Bindings', value: outcome.stored });
    },
  };
}

const holdOrToggle = ({ id, name = id }: Action): Element => ({
  type: 'option',
  id: toggleKey(id),
  setting: toggleKey(id),
  name,
  options: [
    { value: false, label: t('tuning.hold') },
    { value: true, label: t('tuning.toggle') },
  ],
});

export function optionsTab(
  { aim, deadZone, toggles = [] }: ControlSettingsOptions,
  actions: readonly Action[],
  state: MenuState,
): Element {
  const percent = { step: 0.05, format: percentIn(state.language.locale) };
  const names = Object.entries(PAD_NAMES).map(([value, label]) => ({ value, label }));
  return {
    type: 'group',
    name: t('tuning.title'),
    elements: [
      aim && {
        type: 'slider',
        ...control('Sensitivity', 'sensitivity'),
        min: 0.25,
        max: 3,
        ...percent,
      },
      aim && { type: 'toggle', ...control('InvertX', 'invertX') },
      aim && { type: 'toggle', ...control('InvertY', 'invertY') },
      deadZone && {
        type: 'slider',
        ...control('DeadZone', 'deadZone'),
        min: 0,
        max: 0.5,
        ...percent,
      },
      ...actions.filter(({ id }) => toggles.includes(id)).map(holdOrToggle),
      {
        type: 'option',
        ...control('PadNames', 'names'),
        options: [{ value: 'auto', label: t('tuning.auto') }, ...names],
      },
      swapToggle(actions, state),
    ],
  };
}
