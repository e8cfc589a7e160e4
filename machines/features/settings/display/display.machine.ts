import { assign, fromCallback } from 'xstate';
import { enqueueActions, setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { type Json, own } from '../../../core/json.ts';
import { service } from '../../../core/service.ts';

/** The settings that each preset gives, by the preset's name. */
export type Presets = Readonly<Record<string, Readonly<Record<string, Json>>>>;

export type DisplayEvent =
  /**
   * Enters or leaves fullscreen. A browser allows entering only in answer to a key press, click or
   * tap.
   */
  | { type: 'display.fullscreen'; isOn: boolean }
  /** Applies the settings of the quality preset with this name. */
  | { type: 'display.preset'; preset: string }
  /** Closes the message that fullscreen was refused. */
  | { type: 'display.dismiss' };

type Input = DisplayEvent | { type: 'fullscreen.changed'; isOn: boolean };

interface Context {
  presets: Presets;
  canFullscreen: boolean;
  isFullscreen: boolean;
}

const isOn = (event: Input) => 'isOn' in event && event.isOn;

/** The chart only asks for fullscreen. The platform says whether it is on. */
export const createDisplayMachine = ({ platform, reportError }: FeatureTools) =>
  setup({
    types: {} as {
      input: Omit<Context, 'isFullscreen'>;
      context: Context;
      events: Input;
      emitted: { type: 'settings.change'; key: string; value: Json };
    },
    actors: {
      watchFullscreen: fromCallback(({ sendBack }) =>
        platform.fullscreen?.watch((isOn) => sendBack({ type: 'fullscreen.changed', isOn })),
      ),
      setFullscreen: service(async (isOn: boolean) => platform.fullscreen?.set(isOn)),
    },
    guards: {
      isChange: ({ context, event }) =>
        context.canFullscreen && isOn(event) !== context.isFullscreen,
      isUnknownPreset: ({ context, event }) =>
        'preset' in event && !own(context.presets, event.preset),
    },
    actions: {
      follow: assign({ isFullscreen: ({ event }) => isOn(event) }),
      applyPreset: enqueueActions(({ context, event, enqueue }) => {
        const values = 'preset' in event && own(context.presets, event.preset);
        for (const [key, value] of Object.entries(values || {}))
          enqueue.emit({ type: 'settings.change', key, value });
      }),
      reportUnknown({ context }, preset: string) {
        const names = Object.keys(context.presets).join(', ');
        reportError(new Error(`There is no preset "${preset}". The presets are: ${names}.`));
      },
    },
  }).createMachine({
    id: 'display',
    context: ({ input }) => ({ ...input, isFullscreen: false }),
    invoke: { id: 'watchFullscreen', src: 'watchFullscreen' },
    initial: 'settled',
    on: {
      'fullscreen.changed': { actions: 'follow' },
      'display.fullscreen': { guard: 'isChange', target: '.switching' },
      'display.preset': [
        {
          guard: 'isUnknownPreset',
          actions: { type: 'reportUnknown', params: ({ event }) => event.preset },
        },
        { actions: 'applyPreset' },
      ],
    },
    states: {
      settled: {},
      switching: {
        invoke: {
          id: 'setFullscreen',
          src: 'setFullscreen',
          input: ({ event }) => isOn(event),
          onDone: 'settled',
          onError: 'refused',
        },
      },
      refused: { on: { 'display.dismiss': 'settled' } },
    },
  });
