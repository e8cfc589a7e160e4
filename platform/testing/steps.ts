import type { ErrorCode } from '../../machines/core/errors/error-messages.ts';
import type { Value } from '../../machines/core/pages/element.events.ts';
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

/** A path as numbered lines. */
export const describePath = (path: Path) =>
  path.map(({ says }, index) => `${index + 1}. ${says}`).join('\n');

/** Carries out a step on the menu itself, with no view between. */
export async function performStep(script: ScriptedMenu, step: Step): Promise<void> {
  const { menu } = script;
  if (step.do === 'settle') return script.settle(step.service);
  if (step.do === 'fail') return script.fail(step.service, step.code);
  if (step.do === 'press') menu.send({ type: 'element.press', id: step.id });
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
