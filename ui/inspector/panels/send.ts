import { activeNodes } from '../../../machines/core/charts/describe.ts';
import { isObject } from '../../../machines/core/json.ts';
import type { Menu } from '../../../machines/core/menu.types.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import type { AnyView } from '../../../machines/core/view.types.ts';
import type { MenuEvent } from '../../../machines/core/vocabulary.ts';
import { button, h, type Panel } from '../dom.ts';
import type { Observed } from '../history/history.types.ts';

/** A likely payload for each event that takes one. */
function exampleFor(type: string, { saves, focus: id, stack }: AnyView): object {
  const file = saves?.slots[0]?.file ?? '';
  const examples: [RegExp, object][] = [
    [/^page\.show/, { page: 'Settings' }],
    [/^menu\.hide$/, { hidden: true }],
    [/^stack\.reset/, { root: stack[0] }],
    [/^scene\.load/, { scene: 0 }],
    [/^(example\.load|save\.create)/, { name: '' }],
    [/^save\.rename/, { file, name: '' }],
    [/^save\.(?!import|open)/, { file }],
    [/\.progress/, { progress: 0.5 }],
    [/^settings\.change/, { key: 'Volume', value: 0.5 }],
    [/^language\.select/, { code: 'EN' }],
    [/^input\.intent/, { intent: 'down' }],
    [/^input\.press/, { press: { device: 'key', code: 'ArrowDown' } }],
    [/^input\.device/, { device: 'pad' }],
    [/^binding\.c(apture|lear)/, { action: 'menu.pause', device: 'key' }],
    [/^element\.(edit|type)/, { id, text: '' }],
    [/^element\.change/, { id, value: 0 }],
    [/^element\.step/, { id, by: 1 }],
    [/^(element\.(focus|press)|modal\.open)/, { id }],
  ];
  return examples.find(([pattern]) => pattern.test(type))?.[1] ?? {};
}

/** Sends any event that the chosen machine's present state has a transition for. */
export function sendPanel(menu: Menu, { now, selection }: Observed): Panel {
  const types = h('select', { 'aria-label': 'Event', onchange: suggest });
  const payload = h('textarea', { 'aria-label': 'Payload', spellcheck: 'false' });
  const outcome = h('output');
  let listed = '';

  function suggest() {
    payload.value = JSON.stringify(exampleFor(types.value, menu.getView()), null, 2);
  }

  function send() {
    try {
      const fields: unknown = JSON.parse(payload.value);
      if (!isObject(fields)) throw new Error('The payload must be a JSON object.');
      const event = { ...fields, type: types.value };
      // Send through the menu if it accepts the event, so that a recording includes it.
      if (internalsOf(menu).life.bus.accepts(event.type)) menu.send(event as MenuEvent);
      else now().get(selection.actor)?.ref.send(event);
      outcome.value = `Sent ${event.type}. The timeline shows what came of it.`;
    } catch (error) {
      outcome.value = String(error);
    }
  }

  function update() {
    const nodes = activeNodes(now().get(selection.actor)?.snapshot);
    const accepted = [...new Set(nodes.flatMap(({ ownEvents }) => ownEvents))]
      .filter((type) => !type.startsWith('xstate.') && !type.endsWith('*'))
      .sort();
    if (accepted.join() === listed) return;
    listed = accepted.join();
    const chosen = types.value;
    types.replaceChildren(
      ...accepted.map((type) => h('option', { selected: type === chosen }, type)),
    );
    if (types.value !== chosen) suggest();
  }

  return {
    node: h(
      'div',
      { class: 'column' },
      h('div', { class: 'bar' }, types, button('Send event', send), outcome),
      payload,
    ),
    update,
  };
}
