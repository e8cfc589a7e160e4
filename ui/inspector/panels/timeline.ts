import { button, h, keepChildren, type Panel } from '../dom.ts';
import type { Delivery, Entry, Observed } from '../history/history.types.ts';
import { hadEffect, refusalsOf } from '../history/refusals.ts';
import { isPlumbing } from '../history/words.ts';
import { deliveryContent, entryContent, isRefused } from './timeline-rows.ts';

const MAX_ROWS = 200;

function matches(text: string, filter: string): boolean {
  const [lower, words] = [text.toLowerCase(), filter.toLowerCase().trim().split(/\s+/)];
  return words.every((word) =>
    word.length > 1 && word.startsWith('-') ? !lower.includes(word.slice(1)) : lower.includes(word),
  );
}

const textOf = (delivery: Delivery) =>
  `${delivery.actor} ${delivery.event.type} ${delivery.name} ${hadEffect(delivery) ? '' : 'ignored'}`;

interface Row {
  node: HTMLElement;
  head: HTMLElement;
  /** What it was last drawn for. */
  drawn?: string;
}

/**
 * What has reached the menu, newest first. An entry unfolds into all that it has caused, and choosing
 * any row shows the machines as they were then. A filter lists single events in place of entries.
 */
export function timelinePanel(
  { entries, selection, select }: Observed,
  {
    actorFor,
    isGames,
  }: { actorFor(entry: Entry): string | undefined; isGames(delivery: Delivery): boolean },
): Panel {
  const filter = h('input', {
    type: 'search',
    'aria-label': 'Filter events',
    placeholder: 'Filter: loading -progress',
    oninput: update,
  });
  const showsAll = h('input', { type: 'checkbox', onchange: update });
  const live = button('Back to now', () => select({ moment: undefined }));
  const list = h('ol', { 'aria-label': 'Events' });
  const rows = new WeakMap<Entry | Delivery, Row>();
  const unfolded = new WeakSet<Entry>();

  /** Rows are reused. Otherwise a click could start on one button and end on its replacement. */
  function rowFor(moment: Entry | Delivery, onclick: () => void) {
    const head = rows.get(moment)?.head ?? button('', onclick);
    const row = rows.get(moment) ?? { head, node: h('li', {}, head) };
    rows.set(moment, row);
    head.setAttribute('aria-pressed', String(moment === selection.moment));
    return row;
  }

  function draw(row: Row, drawn: string, content: () => Parameters<typeof h>[2][]) {
    if (row.drawn !== drawn) row.head.replaceChildren(...h('div', {}, ...content()).childNodes);
    row.drawn = drawn;
  }

  function deliveryRow(delivery: Delivery, entry: Entry) {
    const row = rowFor(delivery, () => select({ moment: delivery, actor: delivery.actor }));
    draw(row, `${entry.version}`, () => deliveryContent(delivery, isRefused(delivery, entry)));
    return row.node;
  }

  function entryRow(entry: Entry) {
    const row = rowFor(entry, () => {
      const isOpening = !unfolded.delete(entry);
      if (isOpening) unfolded.add(entry);
      const actor = actorFor(entry) ?? selection.actor;
      select(isOpening ? { moment: entry, actor } : { moment: undefined });
    });
    draw(row, `${entry.version}`, () => entryContent(entry));
    row.head.setAttribute('aria-expanded', String(unfolded.has(entry)));
    const isShown = (each: Delivery) =>
      showsAll.checked ||
      isRefused(each, entry) ||
      isGames(each) ||
      (hadEffect(each) && (!isPlumbing(each.actor) || each === entry.deliveries[0]));
    const steps = unfolded.has(entry) ? entry.deliveries.filter(isShown) : [];
    const sequence = row.node.children[1] ?? h('ol', { 'aria-label': 'What it caused' });
    keepChildren(
      sequence,
      steps.map((each) => deliveryRow(each, entry)),
    );
    keepChildren(row.node, steps.length > 0 ? [row.head, sequence] : [row.head]);
    return row.node;
  }

  /** An entry stands for itself where none of its events matches, as for the word `refused`. */
  function found(entry: Entry): (() => HTMLElement)[] {
    const hits = entry.deliveries.filter((each) => matches(textOf(each), filter.value));
    if (hits.length > 0) return hits.map((each) => () => deliveryRow(each, entry));
    const why = refusalsOf(entry).map(({ text }) => `ignored refused ${text}`);
    return matches(`${entry.title} ${why}`, filter.value) ? [() => entryRow(entry)] : [];
  }

  function update() {
    const isShown = (entry: Entry) =>
      showsAll.checked || !entry.isRoutine || entry.failures.length > 0;
    const makers = filter.value.trim()
      ? entries.flatMap(found)
      : entries.filter(isShown).map((entry) => () => entryRow(entry));
    keepChildren(
      list,
      makers
        .slice(-MAX_ROWS)
        .reverse()
        .map((make) => make()),
    );
    list.dataset.empty = filter.value
      ? 'No event matches the filter.'
      : 'Nothing has happened yet.';
    live.hidden = !selection.moment;
  }

  const all = h(
    'label',
    { title: 'Also the pointer, delays that only animate, and ignored notices' },
    showsAll,
    'All',
  );
  return {
    node: h(
      'section',
      { class: 'timeline column' },
      h('div', { class: 'bar' }, filter, all, live),
      list,
    ),
    update,
  };
}
