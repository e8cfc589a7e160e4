import { and, assign, emit, not } from 'xstate';
import { enqueueActions, eventAsParams, setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { isSame, type Json, type JsonObject } from '../../../core/json.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { service } from '../../../core/service.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { Ended } from '../../saving/session/index.ts';
import type { LoadingNotice, LoadRequest } from '../loading/index.ts';
import type { Luggage } from './luggage.ts';
import type { Progress } from './progress.ts';

type Heard =
  | LoadingNotice
  | Ended<'autosave.now'>
  | { type: 'menu.ready' | 'stack.changed' | 'saving.cleared' | 'saves.scanned' };

type Request =
  | LoadRequest
  | { type: 'stack.reset'; root: string }
  | { type: 'settings.change'; key: string; value: Json }
  | { type: 'scene.save' | 'autosave.now' | 'saves.scan' };

interface Context {
  request?: LoadRequest;
  luggage?: Luggage;
}

export interface Helpers {
  progress: Progress;
  /** Stops the menu, asks where to go once the last write is done, and reloads the page. */
  depart(getDestination: () => Promise<LoadRequest | undefined>): unknown;
  /** Takes what the page before has left. */
  arrive(): Promise<Luggage | undefined>;
}

const goTo = (target: string) => ({ target: `#reloadBetweenScenes.${target}` });

/** Lets one scene run in each page. Any other is reached by a reload. */
export function createPageReloadMachine(
  tools: FeatureTools,
  { progress, depart, arrive }: Helpers,
) {
  const { platform, hasTag, reportError } = tools;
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
      canReload: () => Boolean(platform.openHandover && platform.reload),
      hasLuggage: ({ context }) => context.luggage !== undefined,
      hasBroughtSaves: ({ context }) => Boolean(context.luggage?.inMemory && getState().saves),
      keepsSave: ({ context: { request } }) =>
        request?.type === 'scene.load' && request.keepSave === true,
      canAutosave: progress.canAutosave,
      hasFailed: ({ event }) => 'failure' in event && event.failure !== null,
      canSave: () => getState().scene?.canSave === true,
      isAtMain: () => getState().stack.join() === MAIN,
      isWriting: () =>
        hasTag('saving') || hasTag('failed') || getState().saves?.status === 'scanning',
    },
    actions: {
      rememberRequest: assign((_, { request }: { request: LoadRequest }) => ({ request })),
      rememberLuggage: assign((_, luggage?: Luggage) => ({ luggage })),
      report: ({ event }) => 'error' in event && reportError(event.error),
      save: emit({ type: 'scene.save' }),
      autosave: emit({ type: 'autosave.now' }),
      rescan: emit({ type: 'saves.scan' }),
      showMain: emit({ type: 'stack.reset', root: MAIN }),
      goOn: enqueueActions(({ context: { luggage }, enqueue }) => {
        const { destination, inMemory } = luggage ?? {};
        changesFor(inMemory?.settings ?? {}).forEach(enqueue.emit);
        if (destination) enqueue.emit(destination);
        enqueue.assign({ luggage: undefined });
      }),
      departToLoad: ({ context }) => depart(async () => context.request),
      departToLevel() {
        const { playthrough, scene } = getState();
        const level = scene?.id ?? '';
        const file = scene?.canSave && playthrough?.file;
        depart(async () =>
          file
            ? { type: 'save.load', file, from: await progress.newestOf(file), scene: level }
            : { type: 'scene.load', scene: level },
        );
      },
      departToMain: () => depart(async () => undefined),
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
        on: { 'scene.starting': 'used' },
      },
      unpacked: {
        always: [{ guard: 'hasBroughtSaves', target: 'listing' }, { target: 'fresh' }],
      },
      // The main menu must open with Continue, so saves that have travelled are listed first.
      listing: {
        tags: 'starting',
        entry: 'rescan',
        on: { 'saves.scanned': 'fresh', 'scene.starting': 'used' },
      },
      fresh: {
        on: { 'menu.ready': { guard: 'hasLuggage', target: 'arriving' }, 'scene.starting': 'used' },
      },
      // The player has seen the logos. They come up at `menu.ready` too, so this waits a step, and
      // then replaces them.
      arriving: {
        entry: 'showMain',
        on: { 'stack.changed': { target: 'fresh', actions: ['showMain', 'goOn'] } },
      },
      // From here on, the menu loads a stand-in in place of each scene.
      used: {
        tags: 'pageUsed',
        initial: 'playing',
        on: {
          'scene.starting': [
            { guard: 'keepsSave', target: '.changingLevel' },
            { ...goTo('gone'), actions: 'departToLoad' },
          ],
          'scene.left': '.leaving',
        },
        states: {
          playing: {},
          // The state that is carried into the next level reaches the next page through an autosave.
          // Only where there can be none does it go into the player's own save.
          changingLevel: {
            on: {
              'scene.started': [
                { guard: 'canAutosave', target: 'storingLevel', actions: 'autosave' },
                { guard: 'canSave', target: 'storingLevel', actions: 'save' },
                { ...goTo('gone'), actions: 'departToLevel' },
              ],
            },
          },
          storingLevel: {
            on: {
              'autosave.now.ended': { guard: 'hasFailed', actions: 'save' },
              'saving.cleared': { ...goTo('gone'), actions: 'departToLevel' },
            },
          },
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
      gone: { tags: 'pageUsed' },
    },
  });
}
