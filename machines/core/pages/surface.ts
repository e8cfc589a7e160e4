import { buildGrid, type FocusGrid, findBookmarked, neighbourOf, type Stop } from './focus-grid.ts';
import { own } from '../json.ts';
import { memo } from '../memo.ts';
import { t } from '../text/text.ts';
import type { MenuState } from '../vocabulary.ts';
import type { Direction } from './element.events.ts';
import type { ElementView, Page } from './element.types.ts';
import { noEdits } from './expand.ts';
import {
  type PageMemory,
  type ResolvedElement,
  type ResolvedPage,
  resolvePage,
} from './resolve.ts';
import { OVERLAY } from './page-ids.ts';
import type { PagesContext } from './pages.types.ts';
import { type Keys, pickerFor } from './pickers.ts';
import type { Registry } from './registry.ts';

/** All that is in front of the player: the top page, and what floats over it. */
export interface Surface {
  page: ResolvedPage;
  /** Open modals, the innermost last. */
  layers: readonly ResolvedElement[];
  screens: readonly ElementView[];
  /** The controls of the innermost layer, which alone take input. */
  grid: FocusGrid;
  /** The stops of `grid` that are tabs. */
  tabs: readonly Stop[];
  firstStop: Stop | undefined;
  /** `firstStop` has `autofocus`. */
  hasAutofocus: boolean;
  find(id: string): ResolvedElement | undefined;
}

export const memoryOf = (
  { values, drafts, typing, lastParams }: PagesContext,
  page: string,
): PageMemory => ({
  params: own(lastParams, page),
  values: own(values, page),
  drafts: own(drafts, page),
  typing: typing?.page === page ? typing : undefined,
});

/** Names the innermost layer. Each layer remembers its own focus. */
export const layerKey = ({ stack }: PagesContext, layer?: ResolvedElement) =>
  layer ? `${stack.length}:${layer.view.id}` : String(stack.length);

/** Where a direction takes the focus: to the element's `next`, or else to its neighbour. */
export function destinationOf({ grid, find }: Surface, from: Stop, direction: Direction) {
  const chosen = find(from.view.id)?.element.next?.[direction];
  return (chosen && grid.stops.get(chosen)) || neighbourOf(grid, from, direction);
}

function compose(
  page: ResolvedPage,
  overlay: ResolvedPage,
  opened: readonly string[],
  picker: ResolvedPage | undefined,
): Surface {
  const floating = [...page.floating, ...overlay.floating];
  const modals = floating.filter(({ element }) => element.type === 'modal');
  const layers = [
    ...opened.flatMap((id) =>
      modals.filter(({ view, element }) => view.id === id && element.open === undefined),
    ),
    ...modals.filter(({ element }) => element.open),
    ...(picker?.floating ?? []),
  ];
  const screens = floating.filter(({ view }) => view.type === 'screen').map(({ view }) => view);
  const innermost = layers.at(-1);
  const grid = buildGrid(innermost ? [innermost.view] : [...page.view.elements, ...screens]);
  const find = (id: string) =>
    picker?.elements.get(id) ?? page.elements.get(id) ?? overlay.elements.get(id);

  const stops = [...grid.stops.values()];
  const asking = stops.find(({ view }) => find(view.id)?.element.autofocus);
  const firstStop =
    asking ?? stops.find(({ view }) => view.selected && view.variant === 'choice') ?? stops[0];
  const tabs = stops.filter(({ view }) => view.type === 'tabs');
  return { page, layers, screens, grid, tabs, firstStop, hasAutofocus: asking !== undefined, find };
}

/** Answers the pages machine's questions about what its context puts in front of the player. */
export function createPageModel(registry: Registry, getState: () => MenuState) {
  const composers = new WeakMap<ResolvedPage, typeof compose>();

  const resolve = (context: PagesContext, page: string) =>
    registry.resolve(page, memoryOf(context, page), getState());

  let lastPicker: ResolvedPage | undefined;
  const resolvePicker = memo((owner: ResolvedElement, ...keys: Keys) => {
    const source = {
      id: owner.page,
      title: '',
      content: [pickerFor(owner, ...keys)],
      edits: noEdits,
    };
    lastPicker = resolvePage(source, {}, getState(), lastPicker);
    return lastPicker;
  });

  /** A page can be removed a moment before it leaves the stack. */
  const topPage = ({ stack }: PagesContext) => stack.findLast(registry.has) ?? OVERLAY;

  function surface(context: PagesContext): Surface {
    const page = resolve(context, topPage(context));
    const overlay = resolve(context, OVERLAY);
    const owner =
      context.picker &&
      (page.elements.get(context.picker.id) ?? overlay.elements.get(context.picker.id));
    const isPicking = owner?.visible && !owner.view.disabled;
    const { isUpperCase = false, isLatin = false } = context.picker ?? {};
    const picker = isPicking
      ? resolvePicker(owner, isUpperCase, isLatin, getState().translate(t('keyboard.letters')))
      : undefined;

    const composer = composers.get(page) ?? memo(compose);
    composers.set(page, composer);
    return composer(page, overlay, context.modals, picker);
  }

  const markOf = (context: PagesContext, { layers } = surface(context)) =>
    context.focus[layerKey(context, layers.at(-1))];

  /** The focus is derived, so that it is valid even before the machine has heard of a change. */
  function focused(context: PagesContext, inFront = surface(context)) {
    const mark = markOf(context, inFront);
    const isPlaced = mark && !(mark.isDefault && inFront.hasAutofocus);
    return isPlaced ? findBookmarked(inFront.grid, mark) : inFront.firstStop;
  }

  return {
    resolve,
    surface,
    markOf,
    focused,
    definition: (context: PagesContext): Page => registry.get(topPage(context)).page,
    isMirrored: () => getState().language.dir === 'rtl',
  };
}

export type PageModel = ReturnType<typeof createPageModel>;
