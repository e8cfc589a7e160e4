import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { own } from '../machines/core/json.ts';
import type { Menu } from '../machines/core/menu.types.ts';
import type { ElementView } from '../machines/core/pages/element.types.ts';
import { internalsOf } from '../machines/core/runtime/internals.ts';
import type { InScope } from './context.ts';
import { useMenu } from './use-menu.ts';

/** The looks that the menu's features and mods add to the view. */
export function useLooks(menu: Menu) {
  const internals = internalsOf(menu);
  const guests = useMenu(menu, () => internals.guests);
  return useMemo(
    () => [...internals.members, ...(guests ?? [])].flatMap(({ look }) => look ?? []),
    [internals, guests],
  );
}

/**
 * Returns the ref for an element's node. If a feature has a behaviour for the element's variant, it
 * runs on that node.
 */
export function useBehaviour<Node extends HTMLElement = HTMLDivElement>(
  element: ElementView,
  { menuScope: { menu, looks } }: InScope,
) {
  const node = useRef<Node>(null);
  const attach = looks
    .map(({ behaviours }) => own(behaviours, element.variant ?? ''))
    .findLast(Boolean);
  useLayoutEffect(() => {
    const cleanUp = node.current && attach?.(node.current, element, menu);
    return () => typeof cleanUp === 'function' && cleanUp();
  }, [attach, element, menu]);
  return node;
}
