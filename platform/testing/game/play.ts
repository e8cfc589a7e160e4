import type { FeatureItem } from '../../../machines/core/feature.types.ts';
import type { MenuView } from '../../../machines/core/view.types.ts';
import type { Finding } from '../checks/finding.ts';
import { photograph } from '../drivers/screenshots.ts';
import { type Problem, toProblem } from '../problems.ts';
import { erased, type Model, type ModelOptions, optionsOf, startRun } from '../run.ts';
import { isByPlayer, type Path, type Step } from '../steps.ts';
import type { GameBrowser, GameOptions, GamePage } from './browser.types.ts';
import { type Game, openGame } from './game.ts';
import { createHands, OutOfReach } from './hands.ts';

/** Gives the next step, and hears how the last has ended. No step ends the play. */
export interface Course {
  next(game: Game): Promise<Step | undefined>;
  judge?(game: Game): Promise<Finding | undefined>;
}

/** Plays the real game in a page of its own, up to the first problem. */
export async function play<Page extends GamePage, PageOptions>(
  browser: GameBrowser<Page, PageOptions>,
  options: GameOptions<Page, PageOptions>,
  course: Course,
): Promise<Problem[]> {
  const { input = 'keyboard', url } = options;
  if (typeof browser?.newPage !== 'function')
    throw new TypeError('The first argument must be a browser, as from `await chromium.launch()`.');
  if (typeof url !== 'string') throw new TypeError('Say where the game is served, in `url`.');
  if (!['keyboard', 'pad', 'pointer'].includes(input))
    throw new TypeError(`The input must be "keyboard", "pad" or "pointer", not "${input}".`);
  if (input === 'pointer' && options.dom === false)
    throw new TypeError('A pointer needs controls in the DOM. Use the keyboard or the pad.');
  const page = await browser.newPage(options.page);
  try {
    await options.before?.(page);
    const game = await openGame(page, options);
    const [perform, taken] = [createHands(game, input), [] as Step[]];
    let finding = await game.check();
    while (!finding) {
      const step = await course.next(game);
      if (!step) return [];
      taken.push(step);
      const { id } = (await game.look()).view.page;
      const unreached = await perform(step).catch((error: unknown) => {
        if (!(error instanceof OutOfReach)) throw error;
        return { kind: 'unreachable-control', page: id, what: error.message } as const;
      });
      finding = (await game.check()) ?? unreached ?? (await course.judge?.(game));
    }
    return [toProblem(finding, taken, await photograph(page, options.screenshots))];
  } finally {
    await page.close();
  }
}

type Screen = Pick<MenuView, 'hidden' | 'page' | 'layers'>;

function screenOf({ hidden, page, layers }: Screen) {
  const dialog = layers.at(-1)?.id.replace(/:.*/, '');
  return hidden ? 'no page' : `${dialog ? `the dialog "${dialog}" on ` : ''}"${page.id}"`;
}

/** What a headless menu shows after each of the player's steps, once it has come to rest. */
async function screensAlong<Save>(model: Model<ModelOptions<Save>>, path: Path) {
  const run = await startRun({ world: 'new', ...optionsOf(model) });
  const screens = new Map<Step, string>();
  let last: Step | undefined;
  for (const step of path) {
    await run.take(step);
    if (isByPlayer(step)) last = step;
    const view = run.script.menu.getView();
    if (last && run.script.pending().length === 0 && !view.loading)
      screens.set(last, screenOf(view));
  }
  await run.stop();
  return screens;
}

function checkPlayable(path: Path) {
  if (!Array.isArray(path))
    throw new TypeError("`path` must be a list of steps, such as a problem's `path`.");
  const step = path.find((each) => ['fail', 'start', 'progress'].includes(each.do));
  if (step)
    throw new TypeError(
      `The real game cannot be made to take the step "${step.says}". Generate its paths with { realGame: true }.`,
    );
}

/**
 * Plays a path on the real, built game, as a new player. Its services and delays run by themselves.
 * With `options`, each step also has to lead to the page that it leads to in a headless menu. It gives
 * the first problem, if there is one.
 *
 * @example
 * const problems = await playGame(browser, { url, path, input: 'pad' });
 */
export async function playGame<
  Page extends GamePage,
  PageOptions,
  Save,
  Features extends FeatureItem = never,
>(
  browser: GameBrowser<Page, PageOptions>,
  given: GameOptions<Page, PageOptions> & {
    path: Path;
    options?: Model<ModelOptions<Save, Features>>;
  },
): Promise<Problem[]> {
  const { path, options } = given;
  checkPlayable(path);
  const screens = options && (await screensAlong(erased(options), path));
  const steps = path.filter(isByPlayer);
  let index = -1;
  return play(browser, given, {
    next: async () => steps[++index],
    async judge(game) {
      const wanted = screens?.get(steps[index] as Step);
      const { view } = await game.look(({ view }) => !wanted || screenOf(view) === wanted);
      const what = `The game shows ${screenOf(view)} instead of ${wanted}.`;
      return wanted && screenOf(view) !== wanted
        ? { kind: 'mismatch', page: view.page.id, what }
        : undefined;
    },
  });
}
