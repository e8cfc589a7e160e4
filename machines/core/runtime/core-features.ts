import type { AnyStateMachine, SnapshotFrom } from 'xstate';
import { intentOf, isBoundTo } from '../input/intents.ts';
import type { Feature, FeatureSetup, FeatureTools } from '../feature.types.ts';
import { createPagesMachine } from '../pages/pages.machine.ts';
import { MAIN, PAUSE } from '../pages/page-ids.ts';
import { createControlsMachine } from '../input/controls.machine.ts';
import { withLabels } from '../input/labels.ts';
import { navigationMachine } from '../navigation/navigation.machine.ts';
import { createTranslator } from '../text/text.ts';
import type { CoreOptions } from '../options.ts';
import { readBindings } from '../input/bindings.ts';
import { actionsIn, supplied } from '../supplies.ts';
import { inputMachine } from '../input/input.machine.ts';
import { checks } from '../checks/index.ts';
import { createGuard } from '../guard.ts';
import type { MenuState } from '../vocabulary.ts';
import type { Runnable } from './members.ts';
import type { PageHost } from './page-host.ts';
import type { Plan } from './plan.ts';

interface Dependencies {
  plan: Plan;
  host: PageHost;
}

interface Chart<Machine extends AnyStateMachine>
  extends Pick<Feature, 'id' | 'createMachine'>,
    Partial<Pick<Feature, 'claims'>> {
  machine?: Machine;
  fields?: Record<string, (snapshot: SnapshotFrom<Machine>, state: MenuState) => unknown>;
  setup?(tools: FeatureTools): FeatureSetup<NoInfer<Machine>>;
}

/** The core's charts bring no pages or needs, so a menu of the core alone ships no `defineFeature`. */
const chart = <Machine extends AnyStateMachine>(definition: Chart<Machine>): Runnable => ({
  needs: [],
  fields: {},
  claims: [],
  setup: () => ({}),
  ...definition,
});

/** The fields that follow no chart. A feature may take `language` over. */
export const textFields = (plan: Plan): Feature['fields'] => ({
  language: () => ({ code: 'EN', locale: 'en', dir: 'ltr' }),
  translate: (_, state) =>
    createTranslator(
      plan,
      state.language.locale,
      supplied(state, 'translations'),
      supplied(state, 'fillPrompts'),
    ),
});

/** The core's own charts, which join the menu as any feature does. */
export function coreFeatures(
  { clickSound = true }: CoreOptions,
  { plan, host }: Dependencies,
): Runnable[] {
  const navigation = chart({
    id: 'navigation',
    machine: navigationMachine,
    fields: {
      stack: ({ context }) => context.stack,
      params: ({ context }) => context.params.at(-1),
      hidden: ({ value }) => value === 'hidden',
    },
    setup: ({ platform, getState, reportError }) => ({
      // A getter, because pages come and go between one start and the next.
      get input() {
        return { root: MAIN, pages: host.registry.ids() };
      },
      actions: {
        playClick: createGuard(reportError)(
          () => clickSound && getState().ready && platform.audio?.playClick(),
        ),
      },
      stop: () => platform.audio?.release?.(),
    }),
  });
  const pages = chart({
    id: 'pages',
    machine: createPagesMachine(host.model),
    setup: () => ({ start: (menu) => checks?.watchPages(menu, host) }),
  });
  const input = chart({
    id: 'input',
    machine: inputMachine,
    fields: {
      device: ({ context }) => context.device,
      padFamily: ({ context }, state) => supplied(state, 'tuning')?.padFamily ?? context.family,
      bindings: ({ context }, state) =>
        withLabels(
          readBindings(
            actionsIn(state, plan.actions),
            supplied(state, 'bindings') ?? supplied(state, 'storedValues')?.Bindings,
          ),
          {
            layout: context.keyLabels,
            family: state.padFamily,
            // The prompts in `state.translate` are made from these labels.
            translate: createTranslator(
              plan,
              state.language.locale,
              supplied(state, 'translations'),
            ),
          },
        ),
    },
    setup: ({ platform, delays }) => ({
      delays,
      wrapControls: checks?.withMissingMethods,
      start: ({ controls }) => platform.watchInput?.(controls),
    }),
  });
  const presses = chart({
    id: 'controls',
    claims: ['input.intent'],
    createMachine: ({ getState, hasTag }) =>
      createControlsMachine({
        intentOf: (press) => intentOf(getState().bindings, press, host.isOnField()),
        isPause: (press) => isBoundTo(getState().bindings, 'menu.pause', press),
        isOnField: host.isOnField,
        canResume: () =>
          getState().stack[0] === PAUSE && !hasTag('loading') && !host.hasLockedPage(),
      }),
  });
  return [navigation, pages, input, presses];
}
