import type { Direction, Value } from '../../../machines/core/pages/element.events.ts';
import type { ElementView } from '../../../machines/core/pages/element.types.ts';
import { buildGrid } from '../../../machines/core/pages/focus-grid.ts';
import { isField } from '../../../machines/core/pages/values.ts';
import { controlSelector, gestureFor } from '../drivers/dom.ts';
import { flatten, inFront } from '../elements.ts';
import { asSeen, routesFrom } from '../routes.ts';
import { type Step, withoutTime } from '../steps.ts';
import type { GameOptions, Locator } from './browser.types.ts';
import type { Game } from './game.ts';
import type { MenuReading } from './in-page.ts';

/** No menu needs more presses than this to reach a control or a value. */
const MOST_PRESSES = 300;
/** At the end of a long page, a press scrolls its text before it moves the focus. */
const MOST_SCROLLS = 40;
const CLICK_MS = 2000;

type Action = Direction | 'confirm' | 'back' | 'pause';
type OnControl = Extract<Step, { id: string }>;

/** The player cannot get to a control with what they have in their hands. */
export class OutOfReach extends Error {}

function controlIn({ view }: MenuReading, id: string): ElementView {
  const found = flatten(inFront(view)).find((each) => withoutTime(each.id) === withoutTime(id));
  if (found && !found.disabled) return found;
  throw new OutOfReach(`"${id}" is ${found ? 'disabled' : 'not'} on "${view.page.id}".`);
}

function routeTo({ view, controls }: MenuReading, id: string) {
  const grid = buildGrid(inFront(view));
  const nextOf = (from: string) => controls.find((each) => each.id === from)?.next;
  return routesFrom(grid, grid.stops.get(view.focus ?? ''), nextOf).get(id);
}

/** Which way a control's value has to go. Undefined once it is there. */
function wayTo({ options, value }: ElementView, wanted: Value): Direction | undefined {
  const placeOf = (each: unknown) =>
    options?.findIndex((option) => option.value === each) ?? Number(each);
  const apart = placeOf(wanted) - placeOf(value);
  return apart === 0 ? undefined : apart > 0 ? 'right' : 'left';
}

/** Something may cover the middle of a control, and leave its ends free. */
async function click(target: Locator, id: string) {
  const box = await target.boundingBox({ timeout: CLICK_MS }).catch(() => null);
  for (const part of box ? [0.5, 0.1, 0.9] : []) {
    const position = { x: Number(box?.width) * part, y: Number(box?.height) / 2 };
    const hasClicked = await target.click({ timeout: CLICK_MS, position }).then(
      () => true,
      () => false,
    );
    if (hasClicked) return;
  }
  throw new OutOfReach(`The pointer cannot click "${id}".`);
}

/** Carries out steps on the real game, by the keys, the pad or the pointer that the browser reports. */
export function createHands(game: Game, input: GameOptions['input'] = 'keyboard') {
  const { page } = game;
  const pressCode = (device: string, code: string) =>
    device === 'pad' ? game.pressPad(code) : page.keyboard.press(code);

  /** Uses the control that the action is bound to now. A player with a pointer has keys too. */
  async function act(action: Action) {
    const device = input === 'pad' ? 'pad' : 'key';
    const code = (await game.look()).view.bindings[`menu.${action}`]?.[device]?.code;
    if (!code) throw new OutOfReach(`Nothing is bound to "menu.${action}".`);
    await pressCode(device, code);
  }

  async function focus(id: string) {
    for (let presses = 0, idle = 0; presses < MOST_PRESSES && idle < MOST_SCROLLS; presses++) {
      const now = await game.look();
      const [direction] = routeTo(now, id) ?? [];
      if (now.view.focus === id) return;
      if (!direction) break;
      // Directions would move the handle that has been grabbed.
      await act(now.view.moving ? 'back' : asSeen(direction, now.view));
      idle = (await game.look()).view.focus === now.view.focus ? idle + 1 : 0;
    }
    throw new OutOfReach(`The ${input} cannot move the focus to "${id}".`);
  }

  async function turnTo(id: string, wanted: Value) {
    let first: Direction | undefined;
    for (let presses = 0; presses < MOST_PRESSES; presses++) {
      const now = await game.look();
      // A change can take the control away, or bring a question.
      const control = flatten(inFront(now.view)).find((each) => each.id === id);
      const way = control && wayTo(control, wanted);
      first ??= way;
      // A slider's steps may pass over the very value.
      if (!way || way !== first) return;
      await act(asSeen(way, now.view));
      const after = flatten(inFront((await game.look()).view)).find((each) => each.id === id);
      if (after?.value === control.value)
        throw new OutOfReach(`The ${input} does not change "${id}".`);
    }
  }

  async function byFocus(step: OnControl, control: ElementView) {
    await focus(control.id);
    if (step.do === 'press') return act('confirm');
    if (!isField(control) && control.variant !== 'color') return turnTo(control.id, step.value);
    await byPointer(step, control);
  }

  async function byPointer(step: OnControl, control: ElementView) {
    await game.scrollTo(controlSelector(control.id));
    const node = page.locator(controlSelector(control.id)).nth(-1);
    const gesture = gestureFor(step, control);
    if ('fill' in gesture) {
      await node.fill(gesture.fill);
      return game.send({ type: 'element.commit' });
    }
    const { clicks, selector, index = 0 } = gesture;
    const target = selector ? node.locator('..').locator(selector).nth(index) : node;
    for (let count = 0; count < clicks; count++) await click(target, control.id);
  }

  return async function perform(step: Step) {
    if (step.do === 'back' || step.do === 'pause') return act(step.do);
    if (step.do === 'key') return pressCode(step.device, step.code);
    if (step.do === 'send')
      for (let count = 0; count < (step.times ?? 1); count++) await game.send(step.event);
    if (step.do === 'submit') return focus(step.field).then(() => page.keyboard.press('Enter'));
    if (!('id' in step)) return;
    const now = await game.look();
    const control = controlIn(now, step.id);
    // While a control is being rebound, every key and button goes to that. A pointer drags a handle.
    const isPointing = now.isCapturing || (input === 'pointer' && control.type !== 'handle');
    await (isPointing ? byPointer : byFocus)(step, control);
  };
}
