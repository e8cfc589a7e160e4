import type { InspectionEvent, Subscription } from 'xstate';
import { createMainMenu } from '../../index.ts';
import { createMenu } from '../../machines/core/create-menu.ts';
import type { EventOf, FeatureItem, FieldsOf } from '../../machines/core/feature.types.ts';
import type { JsonObject } from '../../machines/core/json.ts';
import type { PagesNotice } from '../../machines/core/pages/pages.types.ts';
import type { SaveStore } from '../../machines/core/ports.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import { callbackFor } from '../../machines/core/tooling/callbacks.ts';
import { tapsOf } from '../../machines/core/tooling/taps.ts';
import type { MenuView } from '../../machines/core/view.types.ts';
import type { MenuEvent } from '../../machines/core/vocabulary.ts';
import { createScript, type ScriptedMenu, type ScriptOptions } from './scripted-menu.ts';
import { type Path, performStep, type Step, worldOf } from './steps.ts';

/** How things stood after one step. */
export interface Moment<Features = never> {
  /** Absent at the start. */
  step?: Step;
  view: MenuView & FieldsOf<Features>;
  time: number;
  /** By `shelf/name`. A file that has not been written is the same `Blob` as before. */
  files: Record<string, Blob>;
}

/** A rule that fails if it returns false or throws. `history` ends with the present moment. */
export type Invariant<Features = never> = (
  now: Moment<Features> & {
    before: Moment<Features>;
    history: readonly Moment<Features>[];
    script: ScriptedMenu<Features>;
  },
) => unknown;

export interface ModelOptions<Save = unknown, Features extends FeatureItem = never>
  extends Omit<ScriptOptions<Save, Features>, 'hold'> {
  /** By name. Each must hold after every step. */
  invariants?: Record<string, Invariant<NoInfer<Features>>>;
  /** What the game itself may send at any time, such as a `scene.load`. */
  events?: readonly (MenuEvent | NoInfer<EventOf<Features>>)[];
  /** The pages that the game itself opens, such as a shop or a game over. */
  opens?: readonly (string | { page: string; params?: JsonObject })[];
}

/** The options, or a function that returns fresh ones. Use a function if callbacks keep state. */
export type Model<Options> = Options | (() => Options);
export const optionsOf = <Options extends object>(model: Model<Options>) =>
  typeof model === 'function' ? (model as () => Options)() : model;

export function optionsFor<Save>(model: Model<ModelOptions<Save>>, path: Path): ModelOptions<Save> {
  const options = optionsOf(model);
  return { ...options, world: worldOf(path) ?? options.world };
}

/** Drops the types of a game's features. Only the game's own code needs them. */
export const erased = <Save, Features extends FeatureItem>(
  model: Model<ModelOptions<Save, Features>>,
) => model as Model<ModelOptions<Save>>;

async function filesOf(store: SaveStore) {
  const files: Moment['files'] = {};
  for (const shelf of ['saves', 'previous', 'deleted'] as const) {
    for (const { file } of await store.list(shelf))
      files[`${shelf}/${file}`] = (await store.read(shelf, file)).data;
  }
  return files;
}

export type Inspect = (event: InspectionEvent) => void;

/** One menu, taken step by step from its start. */
export async function startRun<Save>(
  options: ModelOptions<Save>,
  script = createScript(options),
  inspect?: Inspect,
) {
  const { menu, clock, platform } = script;
  const history: Moment[] = [];
  const missingPages: string[] = [];
  /** The game's callbacks that the last step ran, each with the count of errors after it. */
  const callbacks: { name: string; errors: number }[] = [];

  async function remember(step?: Step) {
    const files = options.invariants ? await filesOf(platform.saves) : {};
    history.push({ step, view: menu.getView(), time: clock.now(), files });
  }

  const { taps } = tapsOf(menu);
  const { registry } = internalsOf(menu);
  let watching: Subscription | undefined;
  const tap = { start: () => (watching = inspect && menu.actor.system.inspect(inspect)) };
  taps.add(tap);
  menu.start();
  taps.delete(tap);
  const { system } = menu.actor;
  system
    .get('navigation')
    .on('page.unknown', ({ page }: { page: string }) => missingPages.push(page));
  system.get('pages').on('*', (notice: PagesNotice) => {
    const name = callbackFor(menu, notice);
    if (name) callbacks.push({ name, errors: script.errors.length });
  });
  await script.idle();
  watching?.unsubscribe();
  await remember();
  return {
    script,
    options,
    history,
    missingPages,
    callbacks,
    /** How many errors the menu had reported before the last step, and how many services had failed. */
    oldErrors: 0,
    oldFailures: 0,
    /** `watch` sees the charts during this step alone. */
    async take(step: Step, watch?: Inspect) {
      missingPages.length = callbacks.length = 0;
      this.oldErrors = script.errors.length;
      this.oldFailures = script.failures.length;
      const watching = watch && system.inspect(watch);
      await performStep(script, step);
      // What a callback has changed would not show until its page is next built.
      if (callbacks.length > 0) menu.batch(() => registry.refresh(menu.getView().page.id));
      watching?.unsubscribe();
      await remember(step);
    },
    stop: menu.stop,
  };
}

export type Run<Save = unknown> = Awaited<ReturnType<typeof startRun<Save>>>;

/** A game's own way to build the menu may keep state, as a function that gives the options may. */
export const keepsState = <Save>(model: Model<ModelOptions<Save>>) =>
  typeof model === 'function' ||
  ![undefined, createMenu, createMainMenu].some((own: unknown) => own === model.createMenu);

/**
 * Gives a way to start one run after another. Building the machines is most of a short run's
 * cost, so one menu is reset and reused unless the model asks for fresh options or menus.
 */
export function runStarter<Save>(
  model: Model<ModelOptions<Save>>,
): (path?: Path, inspect?: Inspect) => Promise<Run<Save>> {
  if (keepsState(model))
    return (path = [], inspect?) => startRun(optionsFor(model, path), undefined, inspect);
  const script = createScript(optionsOf(model));
  return async (path = [], inspect?) => {
    await script.reset(worldOf(path));
    return startRun(optionsOf(model), script, inspect);
  };
}

/** Takes a fresh menu along a path, such as a problem's, and hands it over still running. */
export async function replayPath<Save, Features extends FeatureItem = never>(
  given: Model<ModelOptions<Save, Features>>,
  path: readonly Step[],
): Promise<ScriptedMenu<Features>> {
  const model = erased(given);
  const run = await startRun(optionsFor(model, path));
  for (const step of path) await run.take(step);
  return run.script as ScriptedMenu as ScriptedMenu<Features>;
}
