import { messageOf } from '../../../machines/core/errors/unknown-error.ts';
import type { Menu } from '../../../machines/core/menu.types.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { createScriptedMenu, type ScriptedMenu } from '../scripted-menu.ts';
import { performStep, type Step } from '../steps.ts';
import { controlSelector, gestureFor, observeDom, rootIn, watchUncaught } from './dom.ts';
import type { Driver } from './driver.ts';
import { unseenControl } from './unseen.ts';

/** The parts of any framework's Testing Library that the driver needs. */
export interface TestingLibrary<DomNode> {
  render(menu: Menu): { container: DomNode; unmount(): unknown };
  act(change: () => Promise<void>): unknown;
  fireEvent: {
    click(node: DomNode): unknown;
    input(node: DomNode, init: object): unknown;
  };
}

/** Clicks and types in a view that Testing Library has rendered. */
export function testingLibraryDriver<DomNode>(library: TestingLibrary<DomNode>): Driver {
  // `DomNode` is generic, so that a project without the DOM's types can still import the kit.
  const { render, act, fireEvent } = library as TestingLibrary<Element>;
  let script: ScriptedMenu;
  let uncaught: ReturnType<typeof watchUncaught> | undefined;
  let rendered: ReturnType<typeof render>;

  function use(step: Extract<Step, { id: string }>) {
    const control = [...rootIn(rendered.container).querySelectorAll(controlSelector(step.id))].at(
      -1,
    );
    const element = internalsOf(script.menu).surface().find(step.id)?.view;
    if (!control || !element) throw new Error(`There is no control "${step.id}".`);
    const gesture = gestureFor(step, element);
    if ('fill' in gesture) {
      fireEvent.input(control, { target: { value: gesture.fill } });
      return script.menu.send({ type: 'element.commit' });
    }
    const { clicks, selector, index = 0 } = gesture;
    const target = selector ? control.parentElement?.querySelectorAll(selector)[index] : control;
    if (!target) throw new Error(`There is no ${selector} beside "${step.id}".`);
    for (let click = 0; click < clicks; click++) fireEvent.click(target);
  }

  return {
    async start(options) {
      uncaught = watchUncaught();
      script = createScriptedMenu(options);
      rendered = render(script.menu);
      script.menu.start();
      await act(script.idle);
    },
    async perform(step) {
      await act(async () => {
        await ('id' in step ? use(step) : performStep(script, step));
        await script.idle();
      });
    },
    async observe() {
      const root = rootIn(rendered.container);
      const errors = [...(uncaught?.errors ?? []), ...script.errors].map(messageOf);
      return { ...observeDom(root), errors, unseen: unseenControl(root) };
    },
    async stop() {
      uncaught?.stop();
      rendered.unmount();
      script.menu.stop();
    },
  };
}
