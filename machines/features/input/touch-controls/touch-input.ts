import { touchCodeOf } from '../../../core/input/bindings.ts';
import type { Controls } from '../../../core/input/controls.ts';
import { own } from '../../../core/json.ts';
import type { BasicMenu } from '../../../core/menu.types.ts';
import type { Tilts } from '../../../core/ports.ts';
import { supplied } from '../../../core/supplies.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { createFingers, tiltsOf } from './fingers.ts';
import { isTouchWanted } from './touch.machine.ts';
import type { TouchControlsFields } from './touch.types.ts';

/** Adds the touch screen to a menu's controls. */
export function createTouchInput(
  getState: () => MenuState & TouchControlsFields,
  hasDiagonals: boolean,
) {
  let fingers: ReturnType<typeof createFingers> | undefined;

  const labelOnScreen = (action: string) =>
    isTouchWanted(getState()) ? own(supplied(getState(), 'touchLabels'), action) : undefined;

  function wrapControls(controls: Controls, getMenu: () => BasicMenu): Controls {
    fingers = createFingers(() => getMenu().controls);

    function noteTouch() {
      if (getState().device !== 'touch') getMenu().send({ type: 'input.device', device: 'touch' });
    }

    function touch(control: string, tilts: Tilts) {
      if (Object.values(tilts).some(Boolean)) noteTouch();
      if (getState().touchControls.isShown) fingers?.set(control, tilts);
    }

    return {
      ...controls,
      noteTouch,
      labelOf: (action) => labelOnScreen(action) ?? controls.labelOf(action),
      touchButton(action, isDown) {
        // This throws for an action that does not exist.
        controls.isDown(action);
        touch(touchCodeOf(action), { [touchCodeOf(action)]: Number(isDown) });
      },
      touchStick(id, push) {
        const group = getState().touchControls.groups.find((each) => each.id === id);
        if (!group) throw new Error(`The touch controls have no "${id}".`);
        touch(id, tiltsOf(group, push, hasDiagonals));
      },
    };
  }

  /** No finger outlasts the controls that it lies on. Returns a way to stop. */
  function liftWhenHidden(menu: BasicMenu) {
    const unsubscribe = menu.subscribe(
      () => getState().touchControls.isShown || fingers?.liftAll(),
    );
    return () => {
      unsubscribe();
      fingers?.liftAll();
    };
  }

  return { wrapControls, liftWhenHidden };
}
