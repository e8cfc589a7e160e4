import type { InspectionEvent } from 'xstate';
import type { EventOf, FeatureItem, FieldsOf } from '../../machines/core/feature.types.ts';
import type { JsonObject } from '../../machines/core/json.ts';
import type { SaveStore } from '../../machines/core/ports.ts';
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

type Inspect = (event: InspectionEvent) => void;

/** One menu, taken step by step from its start. */
export async function startRun<Save>(
  options: ModelOptions<Save>,
  script = createScript(options),
  inspect?: Inspect,
) {
  const { menu, clock, platform } = script;
  const history: Moment[] = [];
  const missingPages: string[] = [];

  async function remember(step?: Step) {
    const files = options.invariants ? await filesOf(platform.saves) : {};
    history.push({ step, view: menu.getView(), time: clock.now(), files });
  }

  const { taps } = tapsOf(menu);
  const watching = { start: () => inspect && menu.actor.system.inspect(inspect) };
  taps.add(watching);
  menu.start();
  taps.delete(watching);
  menu.actor.system
    .get('navigation')
    .on('page.unknown', ({ page }: { page: string }) => missingPages.push(page));
  await script.idle();
  await remember();
  return {
    script,
    options,
    history,
    missingPages,
    /** How many errors the menu had reported before the last step. */
    oldErrors: 0,
    async take(step: Step) {
      missingPages.length = 0;
      this.oldErrors = script.errors.length;
      await performStep(script, step);
      await remember(step);
    },
    stop: menu.stop,
  };
}

export type Run<Save = unknown> = Awaited<ReturnType<typeof startRun<Save>>>;

/**
 * Gives a way to start one run after another. Building the machines is most of a short run's
 * cost, so one menu is reset and reused unless the model asks for fresh options or menus.
 */
export function runStarter<Save>(
  model: Model<ModelOptions<Save>>,
): (path?: Path, inspect?: Inspect) => Promise<Run<Save>> {
  if (typeof model === 'function' || model.createMenu)
    return (path = [], inspect?) => startRun(optionsFor(model, path), undefined, inspect);
  const script = createScript(model);
  return async (path = [], inspect?) => {
    await script.reset(worldOf(path));
    return startRun(model, script, inspect);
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
