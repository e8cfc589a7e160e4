import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { createLayoutBridge } from '../layout/bridge.ts';
import { directionsTo } from '../routes.ts';
import type { ScriptedMenu } from '../scripted-menu.ts';
import { performStep, type Step } from '../steps.ts';
import { controlSelector, gestureFor, nextFrame, observeDom, rootIn } from './dom.ts';
import type { Driver, Observation } from './driver.ts';

export const GLOBAL = '__menuMachinesTest';
const KEYS = { up: 'ArrowUp', down: 'ArrowDown', left: 'ArrowLeft', right: 'ArrowRight' };

interface Locator {
  locator(selector: string): Locator;
  nth(index: number): Locator;
  click(): Promise<void>;
  fill(text: string): Promise<void>;
}

/** The parts of Playwright's `Page` that the driver needs. */
export interface PlaywrightPage {
  goto(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  waitForFunction(expression: string): Promise<unknown>;
  locator(selector: string): Locator;
  keyboard: { press(key: string): Promise<void> };
}

export async function openExposed(
  page: Pick<PlaywrightPage, 'goto' | 'waitForFunction'>,
  url: string,
) {
  await page.goto(url);
  await page.waitForFunction(`'${GLOBAL}' in globalThis`).catch((cause: unknown) => {
    throw new Error(`The page at ${url} never called exposeToDriver. Is that the right address?`, {
      cause,
    });
  });
}

function createBridge(script: ScriptedMenu, observe: () => Observation) {
  const { menu } = script;
  const elementOf = (id: string) => internalsOf(menu).surface().find(id)?.view;
  return {
    perform: (step: Step) => performStep(script, step),
    commit: () => menu.send({ type: 'element.commit' }),
    gestureFor(step: Extract<Step, { id: string }>) {
      const element = elementOf(step.id);
      // A pointer drags a handle. Only a key grabs it.
      return element && element.type !== 'handle' ? gestureFor(step, element) : undefined;
    },
    keysFor(id: string) {
      // An Enter so soon after the last would be taken for mashing.
      if (id === 'page.back' && menu.getView().loading) return ['Escape'];
      const isCapturing = menu.getView().rebinding?.refusal === null;
      return isCapturing
        ? undefined
        : [...directionsTo(menu, id).map((direction) => KEYS[direction]), 'Enter'];
    },
    async observe() {
      await script.idle();
      await nextFrame();
      return observe();
    },
  };
}

type Bridge = ReturnType<typeof createBridge>;

/**
 * The in-browser half of `playwrightDriver`. Call it once the menu is started and drawn. A view
 * outside the DOM passes its own `observe`.
 */
export function exposeToDriver(
  script: ScriptedMenu,
  observe = () => observeDom(rootIn(document.body)),
) {
  Object.assign(globalThis, {
    [GLOBAL]: { ...createBridge(script, observe), layout: createLayoutBridge(script) },
  });
}

/**
 * Plays in a real browser, on a page at `url` that calls `exposeToDriver`. With `input: 'keyboard'`
 * it presses controls by real keys, which also works on a canvas.
 */
export function playwrightDriver(
  page: PlaywrightPage,
  { url, input = 'pointer' }: { url: string; input?: 'pointer' | 'keyboard' },
): Driver {
  const inPage = <Name extends keyof Bridge>(name: Name, ...args: Parameters<Bridge[Name]>) =>
    page.evaluate(`${GLOBAL}.${name}(...${JSON.stringify(args)})`) as Promise<
      Awaited<ReturnType<Bridge[Name]>>
    >;

  async function byKeyboard(step: Step): Promise<boolean> {
    const keys =
      step.do === 'press'
        ? await inPage('keysFor', step.id)
        : step.do === 'back' || step.do === 'pause'
          ? ['Escape']
          : undefined;
    for (const key of keys ?? []) await page.keyboard.press(key);
    return keys !== undefined;
  }

  async function byPointer(step: Step): Promise<boolean> {
    const gesture = 'id' in step && (await inPage('gestureFor', step));
    if (!gesture) return false;
    const control = page.locator(controlSelector(step.id)).nth(-1);
    if ('fill' in gesture) {
      await control.fill(gesture.fill);
      await inPage('commit');
      return true;
    }
    const { clicks, selector, index = 0 } = gesture;
    const target = selector ? control.locator('..').locator(selector).nth(index) : control;
    for (let click = 0; click < clicks; click++) await target.click();
    return true;
  }

  return {
    start: () => openExposed(page, url),
    async perform(step) {
      const isDone = await (input === 'keyboard' ? byKeyboard(step) : byPointer(step));
      if (!isDone) await inPage('perform', step);
    },
    observe: () => inPage('observe'),
    // The next start loads the page afresh, and the page itself is the caller's to close.
    async stop() {},
  };
}
