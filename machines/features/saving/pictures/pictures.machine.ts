import { assign } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { own, pick } from '../../../core/json.ts';
import { service } from '../../../core/service.ts';
import { type createPictureReader, revoke } from './images.ts';

/** `picture` is the `data.picture` of a save's row. */
export type PictureEvent =
  /**
   * Reads a save's picture into `view.pictures`. A view of your own sends it with a row's
   * `data.picture` when the row becomes visible.
   */
  | { type: 'picture.request'; picture: string }
  /** Frees a picture whose row is no longer visible. Its URL may then be revoked. */
  | { type: 'picture.release'; picture: string };

export interface PicturesFields {
  /**
   * A `blob:` URL for each requested picture, under the row's `data.picture`. It is null if the
   * save has no picture.
   */
  pictures: Readonly<Record<string, string | null>>;
}

interface Context {
  /** The picture that is being read, then the waiting ones. */
  queue: readonly string[];
  /** Null for a save that has no picture. */
  urls: Readonly<Record<string, string | null>>;
}

/** Reads the pictures of the rows in sight, one at a time, and holds no others. */
export const createPicturesMachine = (
  _: FeatureTools,
  readPicture: ReturnType<typeof createPictureReader>,
) =>
  setup({
    types: {} as { context: Context; events: PictureEvent },
    actors: { readPicture: service(readPicture) },
    guards: {
      isNew: ({ context: { queue, urls }, event }) =>
        !queue.includes(event.picture) && !(event.picture in urls),
      isBeingRead: ({ context, event }) => context.queue[0] === event.picture,
      hasWaiting: ({ context }) => context.queue.length > 0,
    },
    actions: {
      add: assign({ queue: ({ context, event }) => [...context.queue, event.picture] }),
      drop: assign(({ context: { queue, urls }, event: { picture } }) => ({
        queue: queue.filter((each) => each !== picture),
        urls: pick(urls, (each) => each !== picture),
      })),
      finish: assign(({ context }, url: string | null) => {
        const [read = '', ...queue] = context.queue;
        return { queue, urls: { ...context.urls, [read]: url } };
      }),
      revoke: ({ context, event }) => revoke(own(context.urls, event.picture)),
    },
  }).createMachine({
    id: 'pictures',
    context: { queue: [], urls: {} },
    initial: 'idle',
    on: {
      'picture.request': { guard: 'isNew', actions: 'add' },
      'picture.release': { actions: ['revoke', 'drop'] },
    },
    states: {
      idle: { always: { guard: 'hasWaiting', target: 'reading' } },
      reading: {
        invoke: {
          id: 'readPicture',
          src: 'readPicture',
          input: ({ context }) => context.queue[0] ?? '',
          onDone: {
            target: 'idle',
            actions: { type: 'finish', params: ({ event }) => event.output },
          },
          // An unreadable save shows its error when it is loaded.
          onError: { target: 'idle', actions: { type: 'finish', params: null } },
        },
        on: { 'picture.release': { guard: 'isBeingRead', target: 'idle', actions: 'drop' } },
      },
    },
  });
