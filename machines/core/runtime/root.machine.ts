import { type AnyActorLogic, type AnyEventObject, emit } from 'xstate';
import { setup } from '../chart-setup.ts';

export interface Child {
  id: string;
  logic: AnyActorLogic;
  getInput(): unknown;
}

export interface RootEffects {
  /** Hands on what was sent to the root itself, as by `sendParent`. */
  route(event: AnyEventObject): void;
  reload(): void;
}

/** The events that the root answers itself. */
export const ROOT_EVENTS = ['starting.cleared', 'menu.reload', 'title.click'];

/** Runs every chart side by side. The menu is ready once none is in a state tagged `starting`. */
export const createRootMachine = (id: string, children: readonly Child[], effects: RootEffects) =>
  setup({
    actors: Object.fromEntries(children.map((child) => [child.id, child.logic])),
    actions: {
      // XState's own news of a child, such as its error, must not stop the root or travel on.
      route: ({ event }) => event.type.startsWith('xstate.') || effects.route(event),
      reload: effects.reload,
      announceReady: emit({ type: 'menu.ready' }),
    },
  }).createMachine({
    id,
    invoke: children.map(({ id, getInput }) => ({ id, systemId: id, src: id, input: getInput })),
    on: {
      'menu.reload': { actions: 'reload' },
      // Any page can have a title. Only some menus have a feature that counts the clicks.
      'title.click': {},
      '*': { actions: 'route' },
    },
    initial: 'starting',
    states: {
      starting: { on: { 'starting.cleared': 'ready' } },
      ready: { entry: 'announceReady', on: { 'starting.cleared': {} } },
    },
  });
