import type { AnyEventObject } from 'xstate';
import type { Finding } from '../checks/finding.ts';
import { observeDom, rootIn } from '../drivers/dom.ts';
import { differenceOf, type Observation } from '../drivers/driver.ts';
import { unseenControl } from '../drivers/unseen.ts';
import type { GameOptions, GamePage } from './browser.types.ts';
import {
  type MenuReading,
  prepare,
  pressPad,
  type Report,
  readMenu,
  scrollTo,
  takeErrors,
} from './in-page.ts';

const POLL_MS = 25;
/** A page may take this long to fade in, or to be drawn. */
const GRACE_MS = 2000;

/** Some compilers wrap each function in a call of `__name`, which the page does not have. */
const asScript = (code: string) => `((__name) => ${code})((named) => named)`;

/** Asks again until the answer `isGood`, or the time is up. Gives the last answer. */
async function poll<Answer>(
  ms: number,
  ask: () => Promise<Answer>,
  isGood: (answer: Answer) => unknown,
) {
  const end = Date.now() + ms;
  let answer = await ask();
  while (!isGood(answer) && Date.now() < end) {
    await new Promise((resume) => setTimeout(resume, POLL_MS));
    answer = await ask();
  }
  return answer;
}

function frameOf({ stack = '' }: Report) {
  return /((?:https?|file):\/\/\S+:\d+:\d+)/.exec(stack)?.[1];
}

/** Loads the real game in a page, and gives ways to look at it from outside. */
export async function openGame(page: GamePage, options: Omit<GameOptions, 'before' | 'page'>) {
  const { url, menu = 'menu', dom = true, timeout = 20_000 } = options;
  const errors: Report[] = [];
  const run = <Result>(code: string) => page.evaluate(asScript(code)) as Promise<Result>;
  let last: MenuReading | undefined;

  /** Undefined while the page has no menu, as during a reload. */
  async function read() {
    const given = `(() => { try { return ${menu}; } catch {} })()`;
    const code = `[(${readMenu})(${given}), (${takeErrors})()]`;
    const [reading, logged = []] = await run<[MenuReading?, Report[]?]>(code).catch(() => []);
    errors.push(...logged);
    last = reading ?? last;
    return reading;
  }

  const comeToRest = () => poll(timeout, read, (now) => errors.length > 0 || (now && !now.busy));

  async function viewFault(): Promise<Omit<Finding, 'page'> | undefined> {
    const root = `(${rootIn})(document.body)`;
    const code = `[(${readMenu})(${menu}), (${observeDom})(${root}), (${unseenControl})(${root})]`;
    const [now, seen, unseen] = await run<[MenuReading, Observation, string?]>(code);
    const difference = differenceOf(now.view, seen);
    if (difference) return { kind: 'mismatch', what: difference };
    return unseen ? { kind: 'unreachable-control', what: unseen } : undefined;
  }

  function menuFault(now: MenuReading | undefined): Omit<Finding, 'page'> | undefined {
    const [error] = errors;
    const frame = error && frameOf(error);
    if (error)
      return { kind: 'error', what: error.message, origin: frame && `It came from ${frame}.` };
    if (now?.loadError) return { kind: 'error', what: `A load fails: ${now.loadError}` };
    if (now && !now.busy) return undefined;
    const state = now ? `is still ${now.busy}` : 'is gone';
    return { kind: 'dead-end', what: `The menu ${state} after ${timeout} ms.` };
  }

  page.on('pageerror', ({ message, stack }) => errors.push({ message, stack }));
  await page.addInitScript(asScript(`(${prepare})()`));
  const status = (await page.goto(url))?.status() ?? 0;
  if (status >= 400) throw new Error(`The server answers ${url} with the status ${status}.`);
  await poll(timeout, read, (now) => now || errors.length > 0);
  if (!last && errors.length === 0)
    throw new Error(
      `The page at ${url} has no menu called \`${menu}\`. If its scripts have loaded, which modules from file:// do not, add \`Object.assign(globalThis, { menu })\` to the game, or say where the menu is in the option \`menu\`.`,
    );

  return {
    page,
    /** The menu as it is now, or in a moment if it `isAwaited` then. */
    async look(isAwaited?: (now: MenuReading) => boolean): Promise<MenuReading> {
      if (isAwaited) await poll(GRACE_MS, read, (now) => now && isAwaited(now));
      const now = await poll(timeout, read, Boolean);
      if (!now) throw new Error('The page has lost its menu.');
      return now;
    },
    pressPad: (code: string) => run<void>(`(${pressPad})(${JSON.stringify(code)})`),
    scrollTo: (selector: string) =>
      run<void>(`(${scrollTo})((${rootIn})(document.body), ${JSON.stringify(selector)})`),
    send: (event: AnyEventObject) => run<void>(`(${menu}).send(${JSON.stringify(event)})`),
    /** Waits for the game to come to rest, and gives the first thing that is wrong with it. */
    async check(): Promise<Finding | undefined> {
      const early = menuFault(await comeToRest());
      const inView = !early && dom && (await poll(GRACE_MS, viewFault, (fault) => !fault));
      // An error may come a moment after the press that has caused it.
      const fault = early ?? menuFault(await comeToRest()) ?? inView;
      return fault ? { ...fault, page: last?.view.page.id ?? '' } : undefined;
    },
  };
}

export type Game = Awaited<ReturnType<typeof openGame>>;
