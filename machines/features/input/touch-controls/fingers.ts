// Turns what fingers do into presses and tilts. Like keys, they are no events of the menu.
import { touchCodeOf } from '../../../core/input/bindings.ts';
import type { Controls } from '../../../core/input/controls.ts';
import type { Vector } from '../../../core/input/game-input.ts';
import { LET_GO, PUSH, strongestOf } from '../../../core/input/pads.ts';
import type { Tilts } from '../../../core/ports.ts';
import type { TouchGroup } from './touch.types.ts';

/** The middle of a cross presses nothing. */
const CROSS_MIDDLE = 0.25;

/** A cross gives each direction in full or not at all. */
function snapped({ x, y }: Vector, hasDiagonals: boolean): Vector {
  const length = Math.hypot(x, y);
  if (length < CROSS_MIDDLE) return { x: 0, y: 0 };
  // A straight direction gets twice the angle of a diagonal, as it is wanted more often.
  const hasX = hasDiagonals ? Math.abs(x) > length / 2 : Math.abs(x) > Math.abs(y);
  const hasY = hasDiagonals ? Math.abs(y) > length / 2 : !hasX;
  return { x: hasX ? Math.sign(x) : 0, y: hasY ? Math.sign(y) : 0 };
}

/** A thumb may slide beyond the rim. */
export function withinRim({ x, y }: Vector): Vector {
  const length = Math.max(1, Math.hypot(x, y));
  return { x: x / length, y: y / length };
}

/** How far a push on a stick or the cross tilts each of its actions. */
export function tiltsOf({ id, buttons }: TouchGroup, push: Vector, hasDiagonals: boolean): Tilts {
  const along = { x: push.x || 0, y: (buttons.length > 2 && push.y) || 0 };
  const { x, y } = id === 'cross' ? snapped(along, hasDiagonals) : withinRim(along);
  const tilts = [-x, x, -y, y];
  return Object.fromEntries(
    buttons.map(({ action }, index) => [touchCodeOf(action), Math.max(0, tilts[index] ?? 0)]),
  );
}

/** Keeps what each control on the screen holds. Several of them may hold one action. */
export function createFingers(getControls: () => Controls) {
  const byControl = new Map<string, Tilts>();
  let down: string[] = [];

  function report() {
    const controls = getControls();
    const tilts = strongestOf([...byControl.values()]);
    const before = down;
    const now = Object.keys(tilts).filter(
      (code) => (tilts[code] ?? 0) > (before.includes(code) ? LET_GO : PUSH),
    );
    down = now;
    controls.tilt(tilts, 'touch');
    for (const code of before) if (!now.includes(code)) controls.release({ device: 'key', code });
    for (const code of now)
      if (!before.includes(code)) controls.press({ device: 'key', code, keepsDevice: true });
  }

  return {
    set(control: string, tilts: Tilts) {
      byControl.set(control, tilts);
      report();
    },
    liftAll() {
      if (byControl.size === 0) return;
      byControl.clear();
      report();
    },
  };
}
