import { and, stateIn } from 'xstate';
import { FLOWS, type FlowName, mainMenuSetup, type RootEvent } from './main-menu.setup.ts';

const forward = (to: FlowName) => ({ type: 'forward', params: to }) as const;
const tell = <Event extends { type: string }>(to: FlowName, event: Event) =>
  ({ type: 'tell', params: { to, event } }) as const;
const show = (page: string) => tell('navigation', { type: 'page.show', page });
const hide = (hidden: boolean) => tell('navigation', { type: 'menu.hide', hidden });
const pop = tell('navigation', { type: 'page.back' });
const leave = tell('loading', { type: 'scene.leave' });
const backToMain = [
  'rememberScene',
  'openSave',
  tell('navigation', { type: 'stack.reset', root: 'Main' }),
  'announceReady',
] as const;

/** The events that need no decision here, by the flow that answers them. */
const routes: Partial<Record<FlowName, RootEvent['type'][]>> = {
  navigation: ['page.show', 'page.back', 'menu.hide', 'pages.set'],
  pages: [
    'input.intent',
    'element.focus',
    'element.press',
    'element.change',
    'element.step',
    'element.drag',
    'element.edit',
    'element.type',
    'element.commit',
    'keyboard.shift',
    'modal.open',
    'modal.close',
    'page.apply',
    'page.cancel',
    'value.set',
  ],
  settings: [
    'settings.change',
    'settings.keep',
    'settings.revert',
    'settings.retry',
    'settings.dismiss',
  ],
  language: ['language.dismiss'],
  tutorial: ['tutorial.accept', 'tutorial.dismiss'],
  saves: [
    'saves.scan',
    'saves.retry',
    'saves.dismiss',
    'save.create',
    'save.rename',
    'save.export',
    'save.delete',
    'save.undelete',
    'save.erase',
    'save.revert',
  ],
  import: ['save.import', 'import.cancel', 'import.retry', 'import.dismiss'],
  loading: ['scene.load', 'save.load', 'example.load', 'loading.cancel', 'loading.retry'],
  title: ['title.click'],
  exit: ['exit.request', 'exit.dismiss'],
  input: ['input.release', 'input.device', 'input.layout'],
  rebinding: ['binding.capture', 'binding.clear', 'binding.cancel'],
};

const forwarded = Object.fromEntries(
  FLOWS.flatMap((flow) => (routes[flow] ?? []).map((type) => [type, { actions: forward(flow) }])),
);

/** Runs the flows side by side, and decides what one flow's news means for the others. */
export const mainMenuMachine = mainMenuSetup.createMachine({
  id: 'mainMenu',
  context: ({ input }) => ({ secret: input.secret, isOverScene: false, canSave: false }),
  invoke: ([...FLOWS, 'relay', 'watchSaves', 'watchDrops', 'watchInput'] as const).map((name) => ({
    id: name,
    systemId: name,
    src: name as 'relay',
    input: ({ event }: { event: object }) =>
      (event as { input: Record<string, unknown> }).input[name],
  })),
  on: {
    ...forwarded,
    'page.exit': { actions: pop },
    'page.unknown': { actions: 'reportMistake' },
    'settings.refused': { actions: 'reportMistake' },
    'settings.changed': { guard: 'changesLanguage', actions: 'selectLanguage' },
    'save.edit': { actions: [forward('saves'), show('FileInformation')] },
    'save.created': { actions: 'loadCreatedSave' },
    'save.deleted': { guard: 'showsThatSave', actions: pop },
    'tutorial.accepted': { actions: tell('loading', { type: 'scene.load', scene: 'Tutorial' }) },
    'secret.found': { guard: 'hasSecret', actions: 'loadSecret' },
    'bindings.changed': { actions: 'storeBindings' },
    'bindings.reset': {
      actions: tell('settings', { type: 'settings.change', key: 'Bindings', value: {} }),
    },
  },
  type: 'parallel',
  states: {
    startup: {
      initial: 'restoring',
      states: {
        restoring: {
          on: {
            'settings.restored': {
              target: 'translating',
              actions: ['selectLanguage', 'checkTutorial'],
            },
          },
        },
        translating: { on: { 'language.settled': 'ready' } },
        ready: { entry: ['announceReady'] },
      },
    },
    mode: {
      initial: 'menu',
      states: {
        menu: {
          on: {
            'loading.started': { target: 'loading' },
            'files.drop': { guard: 'listsSaves', actions: ['importDropped', show('Saves')] },
          },
        },
        loading: {
          entry: show('Loading'),
          on: {
            'page.back': { actions: tell('loading', { type: 'loading.cancel' }) },
            'page.exit': { actions: tell('loading', { type: 'loading.cancel' }) },
            // Nothing may cover the Loading page, or start what would end in a second load.
            'page.show': {},
            'save.edit': {},
            'save.create': {},
            'tutorial.accept': {},
            'loading.cancelled': [
              { guard: 'isSceneRunning', target: 'playing', actions: pop },
              { guard: 'hasLostScene', target: 'menu', actions: backToMain },
              { target: 'menu', actions: pop },
            ],
            'scene.started': {
              target: 'playing',
              actions: [
                'rememberScene',
                'openSave',
                tell('navigation', { type: 'stack.reset', root: 'Pause', hidden: true }),
              ],
            },
          },
        },
        playing: {
          id: 'playing',
          initial: 'staying',
          states: {
            staying: {},
            // The scene has to outlast its save: if that fails, Retry needs the scene's state.
            leaving: {
              invoke: {
                id: 'finishWrites',
                src: 'finishWrites',
                onDone: { actions: leave },
                onError: 'staying',
              },
            },
          },
          on: {
            'page.exit': { guard: 'isAtRoot', actions: hide(true) },
            'scene.save': { guard: 'canSave', actions: forward('saves') },
            'scene.leave': [{ guard: 'isWriting', target: '.leaving' }, { actions: leave }],
            // The player may have resumed already, or the game may have saved by itself.
            'save.failed': { actions: hide(false) },
            'scene.left': { target: 'menu', actions: backToMain },
            'loading.started': 'loading',
          },
        },
      },
    },
    controls: {
      initial: 'menu',
      on: {
        'menu.hidden': {
          target: '.game',
          actions: [
            tell('input', { type: 'input.stop' }),
            tell('rebinding', { type: 'binding.cancel' }),
          ],
        },
      },
      states: {
        menu: {
          on: {
            'input.press': [
              { guard: 'isTypedText', actions: 'typeText' },
              { guard: 'isMenuControl', actions: 'startIntent' },
              { guard: and(['isPauseControl', stateIn('#playing')]), actions: hide(true) },
            ],
            'capture.started': {
              target: 'capturing',
              actions: tell('input', { type: 'input.stop' }),
            },
          },
        },
        capturing: {
          on: { 'input.press': { actions: forward('rebinding') }, 'capture.ended': 'menu' },
        },
        game: {
          on: {
            'input.press': { guard: 'isPauseControl', actions: hide(false) },
            'input.intent': {},
            'menu.pause': { actions: hide(false) },
            // "Saved." belongs to the pause in which it was said.
            'menu.shown': {
              target: 'menu',
              actions: [tell('saves', { type: 'saves.acknowledge' })],
            },
          },
        },
      },
    },
  },
});
