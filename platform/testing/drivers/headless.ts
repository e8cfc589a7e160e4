import { directionsTo } from '../routes.ts';
import { createScriptedMenu, type ScriptedMenu } from '../scripted-menu.ts';
import { performStep } from '../steps.ts';
import { type Driver, observeView } from './driver.ts';

/** Plays with no view, by moving the focus and confirming as a keyboard or a pad would. */
export function headlessDriver(): Driver {
  let script: ScriptedMenu;
  return {
    async start(options) {
      script = createScriptedMenu(options);
      script.menu.start();
      await script.idle();
    },
    async perform(step) {
      // During a rebinding, keys are captured and cannot press anything.
      if (step.do !== 'press' || script.menu.getView().rebinding) return performStep(script, step);
      for (const intent of [...directionsTo(script.menu, step.id), 'confirm'] as const) {
        script.menu.send({ type: 'input.intent', intent });
      }
      await script.idle();
    },
    observe: async () => observeView(script.menu.getView()),
    stop: async () => script.menu.stop(),
  };
}
