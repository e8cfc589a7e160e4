import type { AnyEventObject } from 'xstate';
import type { ErrorCode } from '../../machines/core/errors/error-messages.ts';
import type { AnyMenu } from '../../machines/core/menu.types.ts';
import type { Value } from '../../machines/core/pages/element.events.ts';
import type { ElementView } from '../../machines/core/pages/element.types.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import type { MenuEvent } from '../../machines/core/vocabulary.ts';
import type { ScriptedMenu } from './scripted-menu.ts';
import type { World } from './seed.ts';

/**
 * One thing that happens to a menu. It is plain data, and `says` tells it in words. A `start` step
 * can only come first, and says which saves the menu starts with.
 */
export type Step = { says: string } & (
  | { do: 'start'; world: World }
  | { do: 'press'; id: string }
  | { do: 'submit'; field: string }
  | { do: 'change'; id: string; value: Value }
  | { do: 'back' }
  | { do: 'pause' }
  | { do: 'key'; device: 'key' | 'pad'; code: string }
  | { do: 'send'; event: MenuEvent; times?: number }
  | { do: 'settle'; service: string }
  | { do: 'fail'; service: string; code?: ErrorCode }
  | { do: 'progress'; value: number }
  | { do: 'wait'; timer: string }
);

/** Steps from a menu's start, for `replayPath` and `runPath`. */
export type Path = readonly Step[];

export const worldOf = ([first]: Path) => (first?.do === 'start' ? first.world : undefined);

/** A path as numbered lines. A step that was written by hand in JavaScript may have no words. */
export const describePath = (path: Path) =>
  path.map((step, index) => `${index + 1}. ${step.says ?? JSON.stringify(step)}`).join('\n');

type Named = Pick<ElementView, 'id' | 'label'>;

export const pressing = ({ id, label }: Named): Step => ({
  do: 'press',
  id,
  says: `press "${label || id}"`,
});

export const changing = ({ id, label }: Named, value: Value): Step => ({
  do: 'change',
  id,
  value,
  says: `set "${label || id}" to ${JSON.stringify(value)}`,
});

export const sending = (event: AnyEventObject): Step => ({
  do: 'send',
  event: event as MenuEvent,
  says: `the game sends ${JSON.stringify(event)}`,
});

/** The player or the game takes the step. The others are a service's, or a delay's. */
export const isByPlayer = (step: Step) =>
  !['start', 'settle', 'fail', 'progress', 'wait'].includes(step.do);

/** The id of the control that a step uses, if it uses one. */
export const controlOf = (step: Step) =>
  'id' in step ? step.id : 'field' in step ? step.field : step.do === 'back' && 'page.back';

/** An autosave's file is named after the time, so the id of its row differs from run to run. */
export const withoutTime = (id: string) => id.replace(/\.\d{13,}-\w+\./, '.');

/** The id that a control of an earlier run has in this one, if it can be used now. */
function presentId(menu: AnyMenu, id: string): string | undefined {
  const { stops } = internalsOf(menu).surface().grid;
  if (stops.has(id)) return id;
  return [...stops.keys()].find((other) => withoutTime(other) === withoutTime(id));
}

/** Whether the control, service or delay that a step names is there now. */
export function isPossible(script: ScriptedMenu, step: Step): boolean {
  if ('service' in step) return script.pending().includes(step.service);
  if (step.do === 'progress') return script.pending().includes('loadScene');
  if (step.do === 'wait') return script.clock.timers().includes(step.timer);
  const id = step.do !== 'back' && controlOf(step);
  return id === false || presentId(script.menu, id) !== undefined;
}

/** Carries out a step on the menu itself, with no view between. */
export async function performStep(script: ScriptedMenu, step: Step): Promise<void> {
  const { menu } = script;
  if (step.do === 'settle') return script.settle(step.service);
  if (step.do === 'fail') return script.fail(step.service, step.code);
  if (step.do === 'press')
    menu.send({ type: 'element.press', id: presentId(menu, step.id) ?? step.id });
  if (step.do === 'change') menu.send({ type: 'element.change', id: step.id, value: step.value });
  if (step.do === 'back') menu.send({ type: 'input.intent', intent: 'back' });
  if (step.do === 'submit') {
    menu.send({ type: 'element.focus', id: step.field });
    menu.send({ type: 'input.intent', intent: 'confirm' });
  }
  if (step.do === 'pause') menu.send({ type: 'menu.pause' });
  if (step.do === 'send')
    for (let count = 0; count < (step.times ?? 1); count++) menu.send(step.event);
  if (step.do === 'progress') script.progress(step.value);
  if (step.do === 'wait') script.clock.advanceTo(step.timer);
  if (step.do === 'key') {
    menu.controls.press(step);
    menu.controls.release(step);
  }
  await script.idle();
}
