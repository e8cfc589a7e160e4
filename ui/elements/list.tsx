/** @jsxRuntime classic */
/** @jsx h */

import type { ComponentChild } from 'preact';
import { h } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { ElementView } from '../../machines/core/pages/element.types.ts';
import type { ElementProps, InScope } from '../context.ts';
import { reveal } from '../reading.ts';
import { useMenu } from '../use-menu.ts';
import { frameOf, indexesById } from './parts.tsx';
import { useWindow, WINDOW_ROWS } from './use-window.ts';

type ListProps = ElementProps & { draw(row: ElementView): ComponentChild };

function Windowed({ menu, element, draw }: ListProps, { menuScope }: InScope) {
  const all = element.children ?? [];
  const [indexes, ids] = useMemo(() => [indexesById(all), all.map(({ id }) => id)] as const, [all]);
  const focused = useMenu(menu, ({ focus }) => indexes.get(focus ?? ''));
  const { box, followScroll, isMeasured, rows, rest } = useWindow(ids, focused);
  useLayoutEffect(menuScope.mirrorFocus);
  // Scroll again once the rows are measured. Before that, the gaps above the focused row had no
  // height.
  useLayoutEffect(() => {
    box.current?.querySelectorAll('[data-focused]').forEach(reveal);
  }, [isMeasured]);

  return (
    <div {...frameOf(element, 'mm-list')} ref={box} onScroll={followScroll}>
      <ul
        class="mm-rows"
        aria-label={element.label}
        data-windowed
        style={{ paddingBottom: `${rest}px` }}
      >
        {rows.map(({ index, gap }) => (
          <li
            class="mm-item"
            key={ids[index]}
            style={{ marginTop: `${gap}px` }}
            aria-posinset={index + 1}
            aria-setsize={all.length}
          >
            {draw(all[index] as ElementView)}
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
