import { messageOf } from '../../../machines/core/errors/unknown-error.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { watchInput } from '../../browser/input.ts';
import { createLayoutBridge } from '../layout/bridge.ts';
import { directionsTo } from '../routes.ts';
import type { ScriptedMenu } from '../scripted-menu.ts';
import { performStep, type Step } from '../steps.ts';
import { controlSelector, gestureFor, nextFrame, observeDom, rootIn } from './dom.ts';
import type { Driver, Observation } from './driver.ts';
import { type Photographable, photograph } from './screenshots.ts';
import { unseenControl } from './unseen.ts';

export const GLOBAL = '__menuMachinesTest';
const LONGEST_ANIMATION_MS = 5000;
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
  screenshot?: Photographable['screenshot'];
  on?(event: 'pageerror', listener: (error: Error) => void): unknown;
  off?(event: 'pageerror', listener: (error: Error) => void): unknown;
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

/** Animations that go on for ever are not waited for. */
function animationsEnd(root: ParentNode) {
  const running = new Set([document, root.firstElementChild?.getRootNode()]);
  const ending = [...running]
    .flatMap((node) => (node as Document | undefined)?.getAnimations() ?? [])
    .filter(({ effect }) => Number(effect?.getComputedTiming().endTime) < LONGEST_ANIMATION_MS);
  return Promise.allSettled(ending.map(({ finished }) => finished));
}

function createBridge(script: ScriptedMenu, ownObserve: (() => Observation) | undefined) {
  const { menu } = script;
  const elementOf = (id: string) => internalsOf(menu).surface().find(id)?.view;
  return {
    perform: (step: Step) => performStep(script, step),
    /** The memory platform has no keyboard. */
    listenToKeys: () =>
      void (internalsOf(menu).plan.platform.watchInput ?? watchInput(menu.controls)),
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
      const errors = script.errors.map(messageOf);
      if (ownObserve) return { errors, ...ownObserve() };
      const root = rootIn(document.body);
      // A page may be fading or sliding in.
      if (unseenControl(root)) await animationsEnd(root);
      return { ...observeDom(root), errors, unseen: unseenControl(root) };
    },
  };
}

type Bridge = ReturnType<typeof createBridge>;

/**
 * The in-browser half of `playwrightDriver`. Call it once the menu is started and drawn. A view
 * outside the DOM passes its own `observe`.
 */
export function exposeToDriver(script: ScriptedMenu, observe?: () => Observation) {
  Object.assign(globalThis, {
    [GLOBAL]: { ...createBridge(script, observe), layout: createLayoutBridge(script) },
  });
}

interface PlaywrightOptions {
  url: string;
  input?: 'pointer' | 'keyboard';
  /** The folder for the picture of a problem. By default `menu-problems`. */
  screenshots?: string;
}

/**
 * Plays in a real browser, on a page at `url` that calls `exposeToDriver`. With `input: 'keyboard'`
 * it presses controls by real keys, which also works on a canvas.
 */
export function playwrightDriver(
  page: PlaywrightPage,
  { url, input = 'pointer', screenshots }: PlaywrightOptions,
): Driver {
  const uncaught: string[] = [];
  const onError = ({ message }: Error) => uncaught.push(message);
  const { screenshot } = page;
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
    async start() {
      uncaught.length = 0;
      page.on?.('pageerror', onError);
      await openExposed(page, url);
      if (input === 'keyboard') await inPage('listenToKeys');
    },
    async perform(step) {
      const isDone = await (input === 'keyboard' ? byKeyboard(step) : byPointer(step));
      if (!isDone) await inPage('perform', step);
    },
    async observe() {
      const seen = await inPage('observe');
      return { ...seen, errors: [...uncaught, ...seen.errors] };
    },
    screenshot:
      screenshot && (() => photograph({ screenshot: screenshot.bind(page) }, screenshots)),
    // The next start loads the page afresh, and the page itself is the caller's to close.
    stop: async () => void page.off?.('pageerror', onError),
  };
}
