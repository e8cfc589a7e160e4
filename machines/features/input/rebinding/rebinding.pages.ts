import { type Action, SLOTS } from '../../../core/input/bindings.ts';
import type { Element, Page } from '../../../core/pages/element.types.ts';
import { type Answer, button, dialog } from '../../../core/pages/parts.ts';
import { actionsIn } from '../../../core/supplies.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { hasTimeLimit } from '../../settings/settings/index.ts';
import { changesToDefaults } from './rebind.ts';
import { bindableIn } from './seams.ts';

/** A detailed row has all four controls and a reset. The ids are like those of `keyAndPadBind`. */
function rowOf(action: Action, { bindings }: MenuState, isDetailed: boolean): Element {
  const { id, name = id } = action;
  const binds = SLOTS.filter((slot) => isDetailed || !slot.endsWith('2')).map(
    (slot): Element => ({
      type: slot.startsWith('key') ? 'keyBind' : 'padBind',
      id: `${id}.${slot}`,
      name: t(`bind.${slot}`),
      subject: name,
      action: id,
      second: slot.endsWith('2'),
    }),
  );
  const reset = button(
    'bind.reset',
    { type: 'binding.reset', action: id },
    {
      id: `${id}.reset`,
      subject: name,
      variant: 'compact',
      disabled: changesToDefaults(action, bindings).length === 0,
    },
  );
  return {
    type: 'row',
    id: `${id}.binds`,
    name,
    variant: 'labelled',
    elements: [...binds, isDetailed && reset],
  };
}

export function controlsPage(actions: readonly Action[], isDetailed: boolean): Page {
  const tab = (key: string, isMenu: boolean): Element => ({
    type: 'group',
    name: t(key),
    elements: (state) =>
      actionsIn(state, actions)
        .filter(({ group }) => (group === 'menu') === isMenu)
        .map((action) => rowOf(action, state, isDetailed)),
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

export function rebindingDialog(actions: readonly Action[], state: MenuState) {
  const { rebinding, translate } = state;
  if (!rebinding) return null;
  const { action, device, second, refusal } = rebinding;
  const find = (id: string) => bindableIn(state, actions).find((candidate) => candidate.id === id);
  const nameOf = (id: string) => translate(find(id)?.name ?? id);
  const close = { type: 'binding.cancel' } as const;
  if (refusal) {
    const reason = t(`bind.${refusal.reason}`, { action: nameOf(refusal.action) });
    return dialog('refusal', nameOf(action), reason, ['ok', close]);
  }
  const clear: Answer = [
    'bind.clear',
    { type: 'binding.clear', action, device, ...(second && { second }) },
  ];
  return dialog(
    'capture',
    nameOf(action),
    t(`bind.${hasTimeLimit(state) ? 'press' : 'await'}.${device}`),
    (second || !find(action)?.required) && clear,
    ['cancel', close],
  );
}
