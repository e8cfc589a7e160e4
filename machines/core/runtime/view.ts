import type { AnyActorRef } from 'xstate';
import type { InputDevice } from '../input/input.machine.ts';
import { buttonLabel } from '../input/labels.ts';
import { keep } from '../json.ts';
import { memo } from '../memo.ts';
import type { ElementType } from '../pages/element.types.ts';
import { MAIN } from '../pages/page-ids.ts';
import type { PageModel } from '../pages/surface.ts';
import { isBind } from '../pages/values.ts';
import { SUPPLY_PREFIX } from '../supplies.ts';
import { type Translate, t } from '../text/text.ts';
import type { MenuView } from '../view.types.ts';
import type { MenuState } from '../vocabulary.ts';

function hintsFor(
  device: InputDevice,
  bindings: MenuState['bindings'],
  family: MenuState['padFamily'],
  translate: Translate,
  canGoBack: boolean,
  hasTabs: boolean,
  focused: ElementType | undefined,
  note: string | undefined,
) {
  if (device === 'touch') return [];
  const kind = device === 'pad' ? 'pad' : 'key';
  const hint = (key: string, control = '') => ({ control, label: translate(t(key)) });
  const bound = (name: string) => hint(`action.${name}`, bindings[`menu.${name}`]?.[kind]?.label);
  return [
    // With a pointer, the hint shows on hover.
    ...(note && device !== 'pointer' ? [{ control: '', label: note }] : []),
    ...(focused ? [bound('confirm')] : []),
    ...(canGoBack ? [bound('back')] : []),
    ...(focused && isBind({ type: focused })
      ? [hint('bind.clear', kind === 'pad' ? buttonLabel(2, family) : 'Del')]
      : []),
    ...(hasTabs && kind === 'pad'
      ? [hint('action.tabs', `${buttonLabel(4, family)} ${buttonLabel(5, family)}`)]
      : []),
  ];
}

/** Joins the charts' state with what is in front of the player. */
export function createViewReader(
  model: PageModel,
  getPagesActor: () => AnyActorRef | undefined,
  getState: () => MenuState,
) {
  let last = {} as MenuView;
  /** The next view, once a field has changed. A view that was handed out never changes. */
  let draft: MenuView | undefined;

  function set(name: string, value: unknown) {
    if (value === Reflect.get(draft ?? last, name)) return;
    if (name === 'translate' || name.startsWith(SUPPLY_PREFIX)) return;
    draft ??= { ...last };
    Reflect.set(draft, name, value);
  }

  const hints = memo((...args: Parameters<typeof hintsFor>) => keep(last.hints, hintsFor(...args)));

  function getView(): MenuView {
    const state = getState();
    const { context, value } = getPagesActor()?.getSnapshot() ?? {};
    const surface = model.surface(context);
    const focused = model.focused(context, surface)?.view;
    const canGoBack =
      surface.layers.length > 0 ||
      (state.stack.at(-1) !== MAIN && model.definition(context).back !== false);
    set('page', surface.page.view);
    set(
      'layers',
      keep(
        last.layers,
        surface.layers.map(({ view }) => view),
      ),
    );
    set('screens', keep(last.screens, surface.screens));
    set('focus', focused?.id ?? null);
    set('moving', value === 'moving');
    set(
      'hints',
      hints(
        state.device,
        state.bindings,
        state.padFamily,
        state.translate,
        canGoBack,
        surface.tabs.length > 0,
        focused?.type,
        focused?.hint,
      ),
    );
    [last, draft] = [draft ?? last, undefined];
    return last;
  }
  return { getView, set };
}
