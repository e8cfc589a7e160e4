import type { Action } from '../../core/input/bindings.ts';
import { keyAndPadBind } from '../../core/pages/blueprints.ts';
import type { Element, Page } from '../../core/pages/element.types.ts';
import { type Answer, button, dialog } from '../../core/pages/parts.ts';
import { t } from '../../core/text/text.ts';
import type { MenuState } from '../../core/vocabulary.ts';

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

export function rebindingDialog(actions: readonly Action[], { rebinding, translate }: MenuState) {
  if (!rebinding) return null;
  const { action, device, refusal } = rebinding;
  const find = (id: string) => actions.find((candidate) => candidate.id === id);
  const nameOf = (id: string) => translate(find(id)?.name ?? id);
  const close = { type: 'binding.cancel' } as const;
  if (refusal) {
    const reason = t(`bind.${refusal.reason}`, { action: nameOf(refusal.action) });
    return dialog('refusal', nameOf(action), reason, ['ok', close]);
  }
  const clear: Answer = ['bind.clear', { type: 'binding.clear', action, device }];
  return dialog(
    'capture',
    nameOf(action),
    t(`bind.press.${device}`),
    !find(action)?.required && clear,
    ['cancel', close],
  );
}
