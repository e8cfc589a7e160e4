import { and, assign, emit, not } from 'xstate';
import { enqueueActions, eventAsParams, setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { isSame, type Json, type JsonObject } from '../../../core/json.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { service } from '../../../core/service.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { Carried } from '../../saving/store/index.ts';
import type { LoadingNotice, LoadRequest } from '../loading/index.ts';
import type { Luggage } from './luggage.ts';
import type { Progress } from './progress.ts';

type Heard =
  LoadingNotice | { type: 'menu.ready' | 'stack.changed' | 'saving.cleared' | 'saves.scanned' };

/** A load that came across a reload has the carried state with it. */
type Trip = LoadRequest & { carried?: Carried };

type Request =
  | Trip
  | { type: 'stack.reset'; root: string }
  | { type: 'settings.change'; key: string; value: Json }
  | { type: 'saves.scan' | 'autosave.now' | 'earned.outdated' | 'tutorial.dismiss' };

interface Context {
  request?: Trip;
  luggage?: Luggage;
}

export interface Helpers {
  progress: Progress;
  canReload(): boolean;
  /** The scene that is being loaded is not the game's, as this page has had one. */
  isStandIn(): boolean;
  /** Stops the menu, asks for the luggage once the last write is done, and reloads the page. */
  depart(getLuggage: () => Promise<Luggage>): unknown;
  /** Takes what the page before has left. */
  arrive(): Promise<Luggage | undefined>;
}

function luggageFor(trip?: Trip): Luggage {
  if (!trip) return {};
  const { carried, ...destination } = trip;
  return { destination, carried };
}

const goTo = (target: string) => ({ target: `#reloadBetweenScenes.${target}` });

const departToLoad = { ...goTo('gone'), actions: 'departToLoad' } as const;
const firstScene = {
  'scene.starting': [{ guard: 'isStandIn', ...departToLoad }, { target: 'used' }],
} as const;

/** Lets one scene run in each page. Any other is reached by a reload. */
export function createPageReloadMachine(tools: FeatureTools, helpers: Helpers) {
  const { hasTag, reportError } = tools;
  const { progress, canReload, isStandIn, depart, arrive } = helpers;
  /** The menu may lack the features for saves and settings. */
  const getState = (): Pick<MenuState, 'stack' | 'scene'> & Partial<MenuState> => tools.getState();

  const changesFor = (settings: JsonObject) =>
    Object.entries(settings).flatMap(([key, value = null]) =>
      isSame(Reflect.get(getState().settings ?? {}, key), value)
        ? []
        : ({ type: 'settings.change', key, value } as const),
    );

  return setup({
    types: {} as { context: Context; events: Heard; emitted: Request },
    actors: {
      unpack: service((_: undefined) => arrive()),
    },
    // The features that act on `scene.left` get their turn first.
    delays: { turn: 0 },
    guards: {
      canReload,
      isStandIn,
      hasLuggage: ({ context }) => context.luggage !== undefined,
      hasBroughtFiles: ({ context }) => context.luggage?.inMemory !== undefined,
      hasBroughtSaves: ({ context }) => Boolean(context.luggage?.inMemory && getState().saves),
      keepsSave: ({ context: { request } }) =>
        request?.type === 'scene.load' && request.keepSave === true,
      hasCarriedToStore: ({ context }) =>
        Boolean(context.request?.carried && 'autosave' in getState()),
      isAtMain: () => getState().stack.join() === MAIN,
      isWriting: () =>
        hasTag('saving') || hasTag('failed') || getState().saves?.status === 'scanning',
    },
    actions: {
      rememberRequest: assign((_, { request }: { request: LoadRequest }) => ({ request })),
      rememberLuggage: assign((_, luggage?: Luggage) => ({ luggage })),
      report: ({ event }) => 'error' in event && reportError(event.error),
      autosave: emit({ type: 'autosave.now' }),
      rescan: emit({ type: 'saves.scan' }),
      rereadEarned: emit({ type: 'earned.outdated' }),
      showMain: emit({ type: 'stack.reset', root: MAIN }),
      goOn: enqueueActions(({ context: { luggage }, enqueue }) => {
        const { destination, carried, inMemory } = luggage ?? {};
        changesFor(inMemory?.settings ?? {}).forEach(enqueue.emit);
        // The player was asked when they first came.
        enqueue.emit({ type: 'tutorial.dismiss' });
        if (destination) enqueue.emit({ ...destination, carried });
        // Without a revision, the save was made anew in this page, and the list may lack it.
        if (carried && !carried.revision) enqueue.emit({ type: 'saves.scan' });
        enqueue.assign({ luggage: undefined });
      }),
      departToLoad: ({ context }) => depart(async () => luggageFor(context.request)),
      departToLevel: () => depart(progress.carryInto(getState().scene?.id ?? '')),
      departToMain: () => depart(async () => ({})),
    },
  }).createMachine({
    id: 'reloadBetweenScenes',
    context: {},
    initial: 'choosing',
    on: { 'loading.started': { actions: { type: 'rememberRequest', params: eventAsParams } } },
    states: {
      choosing: { always: [{ guard: 'canReload', target: 'unpacking' }, { target: 'off' }] },
      // On a platform without a page, as in a test, the scenes load one after another as usual.
      off: {},
      unpacking: {
        tags: 'starting',
        invoke: {
          id: 'unpack',
          src: 'unpack',
          onDone: {
            target: 'unpacked',
            actions: { type: 'rememberLuggage', params: ({ event }) => event.output },
          },
          onError: {
            target: 'fresh',
            actions: 'report',
          },
        },
        on: firstScene,
      },
      unpacked: {
        always: [
          { guard: 'hasBroughtSaves', target: 'listing', actions: 'rereadEarned' },
          { guard: 'hasBroughtFiles', target: 'fresh', actions: 'rereadEarned' },
          { target: 'fresh' },
        ],
      },
      // The main menu must open with Continue, so saves that have travelled are listed first.
      listing: {
        tags: 'starting',
        entry: 'rescan',
        on: { 'saves.scanned': 'fresh', ...firstScene },
      },
      fresh: {
        on: { 'menu.ready': { guard: 'hasLuggage', target: 'arriving' }, ...firstScene },
      },
      // The player has seen the logos. They come up at `menu.ready` too, so this waits a step, and
      // then replaces them.
      arriving: {
        entry: 'showMain',
        on: { 'stack.changed': { target: 'fresh', actions: ['showMain', 'goOn'] } },
      },
      // From here on, the menu loads a stand-in in place of each scene.
      used: {
        initial: 'playing',
        on: {
          'scene.starting': [{ guard: 'keepsSave', target: '.changingLevel' }, departToLoad],
          'scene.left': '.leaving',
        },
        states: {
          // As at any level change, the new level is autosaved, and the player hears if that fails.
          playing: { on: { 'scene.started': { guard: 'hasCarriedToStore', actions: 'autosave' } } },
          changingLevel: { on: { 'scene.started': { ...goTo('gone'), actions: 'departToLevel' } } },
          // A page that has opened over the main menu, as to say that an import has worked, stays
          // until the player closes it.
          leaving: {
            after: {
              turn: {
                guard: and(['isAtMain', not('isWriting')]),
                ...goTo('gone'),
                actions: 'departToMain',
              },
            },
            on: Object.fromEntries(
              ['saving.cleared', 'failed.cleared', 'saves.scanned', 'stack.changed'].map((type) => [
                type,
                { target: 'leaving', reenter: true },
              ]),
            ),
          },
        },
      },
      gone: {},
    },
  });
}
