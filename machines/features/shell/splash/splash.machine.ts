import { and, assign, emit, not, raise } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import type { Press } from '../../../core/ports.ts';

export const LOGO = 'Logo';
export const PROMPT = 'PressAnyKey';

export type SplashEvent =
  /** Skips the logo that is showing, or answers "press any key". */
  | { type: 'splash.skip' }
  /** A view sends this if a logo's picture will not load. The logo's name is then shown instead. */
  | { type: 'splash.logoFailed'; src: string };
/** The logos and the "press any key" screen are over. */
export type SplashNotice = { type: 'splash.finished' };

type Heard =
  | { type: 'menu.ready' | 'menu.hidden' }
  | { type: 'input.press'; press: Press }
  | { type: 'stack.changed'; stack: readonly string[] };

type Input = SplashEvent | Heard;

interface Settings {
  logoCount: number;
  hasPrompt: boolean;
}

/** These are not "any key": the browser's own keys, sticks, which drift, and clicks, which the view sends. */
const NOT_A_PRESS = /^(F\d|Tab$|Meta|Alt|Control|OS|Axis|Mouse|Wheel|Audio|Media|Print)/;

const isSplashPage = (page: string | undefined) => page === LOGO || page === PROMPT;
const stackOf = (event: Input) => ('stack' in event ? event.stack : []);

/** Shows each logo for a moment, then waits for any key, and then gives way to the main menu. */
export const createSplashMachine = ({ platform, getState }: FeatureTools) =>
  setup({
    types: {} as {
      input: Settings;
      context: Settings & { logo: number; failed?: string };
      events: Input;
      emitted: SplashNotice | { type: 'stack.reset'; root: string; hidden?: boolean };
    },
    delays: { logo: 2000 },
    guards: {
      hasLogo: ({ context }) => context.logo < context.logoCount,
      hasPrompt: ({ context }) => context.hasPrompt,
      isAnyKey: ({ event }) => 'press' in event && !NOT_A_PRESS.test(event.press.code),
      isRepeat: ({ event }) => 'press' in event && event.press.repeat === true,
      isReplaced: ({ event }) => !isSplashPage(stackOf(event)[0]),
      isOnTop: ({ event }) => isSplashPage(stackOf(event).at(-1)),
      /** The game has not gone anywhere yet, as it may for a link to a level. */
      isAtMain: () => getState().stack.join() === MAIN && !getState().hidden,
    },
    actions: {
      show: emit((_, root: string) => ({ type: 'stack.reset' as const, root })),
      hideMain: emit({ type: 'stack.reset', root: MAIN, hidden: true }),
      nextLogo: assign({ logo: ({ context }) => context.logo + 1 }),
      noteFailure: assign(({ event }) => ('src' in event ? { failed: event.src } : {})),
      skip: raise({ type: 'splash.skip' }),
      announceEnd: emit({ type: 'splash.finished' }),
      ignore: () => {},
      unlockSound: () => platform.mixer?.unlock(),
    },
  }).createMachine({
    id: 'splash',
    context: ({ input }) => ({ ...input, logo: 0 }),
    initial: 'starting',
    on: { 'splash.logoFailed': { actions: 'noteFailure' } },
    states: {
      starting: {
        on: { 'menu.ready': [{ guard: 'isAtMain', target: 'showing' }, { target: 'finished' }] },
      },
      showing: {
        on: {
          'input.press': [
            { guard: and(['isAnyKey', not('isRepeat')]), actions: 'skip' },
            { guard: 'isAnyKey', actions: 'ignore' },
          ],
          'stack.changed': [
            { guard: 'isReplaced', target: 'finished' },
            { guard: not('isOnTop'), target: 'covered' },
          ],
          'menu.hidden': { target: 'finished', actions: 'hideMain' },
        },
        initial: 'choosing',
        states: {
          choosing: {
            always: [
              { guard: 'hasLogo', target: 'logo' },
              { guard: 'hasPrompt', target: 'prompt' },
              { target: '#splash.leaving' },
            ],
          },
          logo: {
            entry: { type: 'show', params: LOGO },
            after: { logo: { target: 'choosing', actions: 'nextLogo' } },
            on: { 'splash.skip': { target: 'choosing', actions: ['unlockSound', 'nextLogo'] } },
          },
          prompt: {
            entry: { type: 'show', params: PROMPT },
            on: { 'splash.skip': { target: '#splash.leaving', actions: 'unlockSound' } },
          },
        },
      },
      // The game has opened a page over the splash. Back from there leads to the main menu.
      covered: {
        on: {
          'stack.changed': [
            { guard: 'isReplaced', target: 'finished' },
            { guard: 'isOnTop', target: 'leaving' },
          ],
        },
      },
      leaving: { entry: { type: 'show', params: MAIN }, always: 'finished' },
      finished: { entry: 'announceEnd' },
    },
  });
