import { eventName } from '../causes.ts';
import { button, h, keepChildren, type Panel } from '../dom.ts';
import type { Entry, Observed } from '../history.ts';
import { preview } from './context.ts';

const MAX_ROWS = 200;

function matches({ actor, event, ignored }: Entry, filter: string): boolean {
  const text = `${actor} ${event.type} ${ignored ? 'ignored' : ''}`.toLowerCase();
  const words = filter.toLowerCase().split(/\s+/);
  return words.every((word) =>
    word.length > 1 && word.startsWith('-') ? !text.includes(word.slice(1)) : text.includes(word),
  );
}

/** The events so far, newest first. Choosing one shows the state that it led to. */
export function timelinePanel({ history, selection, select }: Observed): Panel {
  const filter = h('input', {
    type: 'search',
    'aria-label': 'Filter events',
    placeholder: 'Filter: loading -progress',
    oninput: update,
  });
  const live = button('Back to now', () => select({ entry: undefined }));
  const list = h('ol', { 'aria-label': 'Events' });
  let rows = new Map<Entry, HTMLElement>();

  function rowOf(entry: Entry) {
    const { time, actor, event, cause, ignored } = entry;
    const row = button('', () => select({ entry, actor }), { title: preview(event) });
    row.append(
      h('time', {}, new Date(time).toISOString().slice(14, 23)),
      h('b', {}, actor),
      eventName(event.type),
      h('small', {}, `from ${cause}`),
      ignored ? h('small', { class: 'ignored' }, `ignored: ${ignored}`) : '',
    );
    return h('li', {}, row);
  }

  function update() {
    const shown = history.entries
      .filter((entry) => matches(entry, filter.value))
      .slice(-MAX_ROWS)
      .reverse();
    rows = new Map(shown.map((entry) => [entry, rows.get(entry) ?? rowOf(entry)]));
    keepChildren(list, [...rows.values()]);
    for (const [entry, row] of rows)
      row.firstElementChild?.setAttribute('aria-pressed', String(entry === selection.entry));
    live.hidden = !selection.entry;
  }

  return {
    node: h(
      'section',
      { class: 'timeline column' },
      h('div', { class: 'bar' }, filter, live),
      list,
    ),
    update,
  };
}
