import { activeNodes } from '../../../machines/core/charts/describe.ts';
import { isObject } from '../../../machines/core/json.ts';
import type { Menu } from '../../../machines/core/menu.types.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import type { MenuEvent } from '../../../machines/core/vocabulary.ts';
import { button, h, type Panel } from '../dom.ts';
import type { Observed } from '../history/history.types.ts';
import { examplePayload } from './example-payloads.ts';

/** Sends any event that the chosen machine's present state has a transition for. */
export function sendPanel(menu: Menu, { now, selection }: Observed): Panel {
  const types = h('select', { 'aria-label': 'Event', onchange: suggest });
  const payload = h('textarea', { 'aria-label': 'Payload', spellcheck: 'false' });
  const outcome = h('output');
  let listed = '';

  function suggest() {
    payload.value = JSON.stringify(examplePayload(menu, types.value), null, 2);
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
