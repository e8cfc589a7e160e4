import type { MenuState } from '../vocabulary.ts';
import type { ResolvedPage } from './resolve.ts';

export const UNKNOWN_NAME = 'UnknownName';

export const unknownName = (message: string) =>
  Object.assign(new Error(message), { name: UNKNOWN_NAME });

/** An id is known to be wrong only on a fixed page: a function may give that element later. */
export const mistakesOn = (
  { view, elements }: ResolvedPage,
  { bindings }: MenuState,
  isFixed: boolean,
) =>
  [...elements].flatMap(
    ([
      id,
      {
        element: { visibleWhen, next, action },
      },
    ]) => {
      const ids = isFixed
        ? [
            ...Object.values(next ?? {}),
            ...(typeof visibleWhen === 'object' ? [visibleWhen.id] : []),
          ]
        : [];
      const names = [
        ...ids.flatMap((name) => (elements.has(name) ? [] : `element "${name}"`)),
        ...(action === undefined || action in bindings ? [] : [`action "${action}"`]),
      ];
      return names.map((name) =>
        unknownName(`"${id}" on "${view.id}" names the ${name}, which does not exist.`),
      );
    },
  );
