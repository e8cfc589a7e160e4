import type { Flows } from '../../main-menu/flows.ts';
import type { InputDevice } from '../input/input.machine.ts';
import { keep } from '../json.ts';
import { memo } from '../memo.ts';
import type { PageView } from '../pages/element.types.ts';
import type { PageModel, Surface } from '../pages/surface.ts';
import { isBind } from '../pages/values.ts';
import { type Translate, t } from '../text/text.ts';
import type { FlowsView, MenuState, MenuView } from '../view.types.ts';
import { copyOfFlows } from './state.ts';

function hintsFor(
  device: InputDevice,
  bindings: FlowsView['bindings'],
  translate: Translate,
  canGoBack: boolean,
  canClear: boolean,
) {
  if (device === 'touch') return [];
  const kind = device === 'pad' ? 'pad' : 'key';
  const hint = (name: string) => ({
    control: bindings[`menu.${name}`]?.[kind]?.label ?? '',
    label: translate(t(`action.${name}`)),
  });
  const clear = { control: kind === 'pad' ? 'X' : 'Del', label: translate(t('bind.clear')) };
  return [hint('confirm'), ...(canGoBack ? [hint('back')] : []), ...(canClear ? [clear] : [])];
}

/** Joins the flows' view with what is in front of the player. */
export function createViewReader(
  model: PageModel,
  getFlows: () => Flows,
  getState: () => MenuState,
) {
  let last: MenuView | undefined;
  const hints = memo((...args: Parameters<typeof hintsFor>) =>
    keep(last?.hints, hintsFor(...args)),
  );
  const layersOf = memo(({ layers }: Surface) =>
    keep(
      last?.layers,
      layers.map(({ view }) => view),
    ),
  );
  const screensOf = memo(({ screens }: Surface) => keep(last?.screens, screens));
  const join = memo(
    (
      flows: FlowsView,
      page: PageView,
      layers: MenuView['layers'],
      screens: MenuView['screens'],
      focus: string | null,
      moving: boolean,
      titleCursor: boolean,
      device: InputDevice,
      hints: MenuView['hints'],
    ): MenuView =>
      Object.assign(copyOfFlows(flows), {
        page,
        layers,
        screens,
        focus,
        moving,
        titleCursor,
        device,
        hints,
      }),
  );

  return (): MenuView => {
    const { pages, title, input } = getFlows();
    const state = getState();
    const { context, value } = pages.getSnapshot();
    const surface = model.surface(context);
    const focused = model.focused(context, surface)?.view;
    const { device } = input.getSnapshot().context;
    const canGoBack = surface.layers.length > 0 || state.stack.at(-1) !== 'Main';
    last = join(
      state,
      surface.page.view,
      layersOf(surface),
      screensOf(surface),
      focused?.id ?? null,
      value === 'moving',
      title.getSnapshot().hasTag('cursor'),
      device,
      hints(device, state.bindings, state.translate, canGoBack, isBind(focused)),
    );
    return last;
  };
}
