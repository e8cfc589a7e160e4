import type { ComponentChild } from 'preact';
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { ElementView } from '../../machines/core/pages/element.types.ts';
import { type ElementProps, ScopeContext } from '../context.ts';
import { useMenu } from '../use-menu.ts';
import { frameOf, indexesById } from './parts.tsx';

/** Enough to fill a tall screen, with some to spare on either side. */
const WINDOW_ROWS = 48;
const SPARE_ROWS = 8;

type ListProps = ElementProps & { draw(row: ElementView): ComponentChild };

/** Draws the rows in sight, and the focused one wherever it is. */
function Windowed({ menu, element, draw }: ListProps) {
  const rows = element.children ?? [];
  const { mirrorFocus } = useContext(ScopeContext);
  const scroller = useRef<HTMLDivElement>(null);
  const [first, setFirst] = useState(0);
  const indexes = useMemo(() => indexesById(rows), [rows]);
  const focused = useMenu(menu, ({ focus }) => indexes.get(focus ?? ''));

  function followScroll() {
    const { scrollTop, scrollHeight } = scroller.current as HTMLDivElement;
    setFirst(Math.max(0, Math.floor((scrollTop / (scrollHeight || 1)) * rows.length) - SPARE_ROWS));
  }
  useLayoutEffect(mirrorFocus);

  const start = Math.min(first, rows.length - WINDOW_ROWS);
  const shown = new Set(Array.from({ length: WINDOW_ROWS }, (_, offset) => start + offset));
  if (focused !== undefined) shown.add(focused);
  return (
    <div {...frameOf(element, 'mm-list')} ref={scroller} onScroll={followScroll}>
      <ul
        class="mm-rows"
        data-windowed
        aria-label={element.label}
        style={{ '--_rows': rows.length }}
      >
        {[...shown]
          .sort((a, b) => a - b)
          .map((index) => (
            <li
              class="mm-item"
              key={rows[index]?.id}
              style={{ '--_row': index }}
              aria-posinset={index + 1}
              aria-setsize={rows.length}
            >
              {draw(rows[index] as ElementView)}
            </li>
          ))}
      </ul>
    </div>
  );
}

export function List(props: ListProps) {
  const { element, draw } = props;
  const rows = element.children ?? [];
  if (rows.length > WINDOW_ROWS) return <Windowed {...props} />;
  return (
    <div {...frameOf(element, 'mm-list')}>
      <ul class="mm-rows" aria-label={element.label}>
        {rows.map((row) => (
          <li class="mm-item" key={row.id}>
            {draw(row)}
          </li>
        ))}
      </ul>
    </div>
  );
}
