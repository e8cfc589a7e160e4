import { and, assign, emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { unknownName } from '../../../core/checks/unknown-name.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { type Device, slotOf } from '../../../core/input/bindings.ts';
import { keyCap } from '../../../core/input/labels.ts';
import type { Json } from '../../../core/json.ts';
import type { Press } from '../../../core/ports.ts';
import { hasTimeLimit, timeLimitIn } from '../../settings/settings/index.ts';
import { changesToDefaults, type Rebind, type Refusal, type Rules, rebind } from './rebind.ts';
import { bindableIn } from './seams.ts';

/** One of an action's four controls. */
export interface Target {
  /** The action's id. */
  action: string;
  /** `key` is the keyboard and mouse, and `pad` is the gamepad. */
  device: Device;
  /** True for the action's second control on that device. */
  second?: boolean;
}

export type RebindingEvent =
  /**
   * Binds the next key or button that the player presses, as pressing a `keyBind` or `padBind`
   * element does.
   */
  | ({ type: 'binding.capture' } & Target)
  /** Unbinds one of an action's controls. */
  | ({ type: 'binding.clear' } & Target)
  /** Stops waiting for a press, or closes the message that a change was refused. */
  | { type: 'binding.cancel' }
  /** Restores one action's default controls. */
  | { type: 'binding.reset'; action: string }
  /** Restores the default controls of all actions. */
  | { type: 'bindings.reset' };

/** What the chart hears from the rest of a menu. */
type Heard =
  | { type: 'input.press'; press: Press }
  | { type: 'input.release'; code: string; isCut?: boolean }
  | { type: 'menu.hidden' | 'actions.changed' };

interface RebindingContext extends Rules {
  target: Target;
  wanted: readonly Rebind[];
  /** The `Bindings` setting with the wanted changes. */
  stored: Json;
  refusal: Refusal | null;
}

const CLICK = 'Mouse0';
/** The keys that begin a shortcut of the system or the browser, such as Alt-Tab. */
const MODIFIER = /^(Alt|Meta|Control)/;

const changeOf = ({ action, device, second }: Target, control: Rebind['control']): Rebind => ({
  action,
  slot: slotOf(device, second),
  control,
});

const refuseUnknown = { guard: 'isUnknown', actions: 'reportUnknown' } as const;

const store = (value: Json) => ({ type: 'settings.change', key: 'Bindings', value }) as const;

/** Captures a control for an action, and applies the game's policy on conflicts. */
export function createRebindingMachine({ delays, getState, reportError }: FeatureTools) {
  const getStored = () => getState().settings.Bindings ?? {};
  const actionsOf = ({ actions }: Rules) => bindableIn(getState(), actions);

  return setup({
    types: {} as {
      input: Rules;
      context: RebindingContext;
      events: RebindingEvent | Heard;
      emitted: ReturnType<typeof store> | { type: 'input.stop' };
    },
    delays: { capture: () => timeLimitIn(getState(), delays.capture ?? 5000) },
    guards: {
      // The Enter that began the capture may still be held.
      isRepeat: ({ event }) => 'press' in event && event.press.repeat === true,
      isWantedDevice: ({ context, event }) =>
        'press' in event && event.press.device === context.target.device,
      isClick: ({ event }) => 'press' in event && event.press.code === CLICK,
      // A click cannot be bound to a menu action, as it must stay a click wherever the menu shows.
      takesClick: ({ context: { target } }) => !target.action.startsWith('menu.'),
      isModifier: ({ event }) => 'press' in event && MODIFIER.test(event.press.code),
      isWantedKey: ({ context, event }) =>
        'code' in event && event.code === context.wanted[0]?.control?.code,
      isWholePress: ({ event }) => 'code' in event && !event.isCut,
      hasTimeLimit: () => hasTimeLimit(getState()),
      isUnknown: ({ context, event }) =>
        'action' in event && !actionsOf(context).some(({ id }) => id === event.action),
      isRefused: ({ context }) => context.refusal !== null,
    },
    actions: {
      rememberAction: assign(({ event }) => {
        if (!('device' in event)) return {};
        const { type: _, ...target } = event;
        return { target, wanted: [changeOf(target, null)] };
      }),
      rememberControl: assign(({ context, event }) => {
        if (event.type !== 'input.press') return {};
        const { code, text } = event.press;
        const label = code.startsWith('Numpad') ? undefined : keyCap(text);
        return { wanted: [changeOf(context.target, label ? { code, label } : { code })] };
      }),
      rememberDefaults: assign(({ context, event }) => {
        const actions = actionsOf(context);
        const action = actions.find(({ id }) => 'action' in event && id === event.action);
        return {
          target: { action: action?.id ?? '', device: 'key' as const },
          wanted: changesToDefaults(action, getState().bindings),
        };
      }),
      decide: assign(({ context }) =>
        rebind({ ...context, actions: actionsOf(context) }, getStored(), context.wanted),
      ),
      forgetRefusal: assign({ refusal: null }),
      stopRepeats: emit({ type: 'input.stop' }),
      storeChanges: emit(({ context }) => store(context.stored)),
      storeDefaults: emit(store({})),
      ignore: () => {},
      reportUnknown: ({ event }) =>
        reportError(
          unknownName(`There is no action "${'action' in event && event.action}" to bind.`),
        ),
    },
  }).createMachine({
    id: 'rebinding',
    context: ({ input }) => ({
      ...input,
      target: { action: '', device: 'key' },
      wanted: [],
      stored: {},
      refusal: null,
    }),
    initial: 'idle',
    on: {
      'binding.capture': [refuseUnknown, { target: '.capturing', actions: 'rememberAction' }],
      'binding.clear': [refuseUnknown, { target: '.checking', actions: 'rememberAction' }],
      'binding.reset': [refuseUnknown, { target: '.checking', actions: 'rememberDefaults' }],
      'binding.cancel': '.idle',
      'bindings.reset': { actions: 'storeDefaults' },
      'menu.hidden': '.idle',
      'actions.changed': '.idle',
    },
    states: {
      idle: {},
      capturing: {
        entry: 'stopRepeats',
        after: { capture: { guard: 'hasTimeLimit', target: 'idle' } },
        on: {
          // Escape can be bound, so the ways out are the other device, the pointer and the time
          // limit.
          'input.press': [
            { guard: 'isRepeat', actions: 'ignore' },
            {
              guard: and(['isClick', 'isWantedDevice', 'takesClick']),
              target: 'holding',
              actions: 'rememberControl',
            },
            { guard: 'isClick', target: 'idle' },
            {
              guard: and(['isWantedDevice', 'isModifier']),
              target: 'holding',
              actions: 'rememberControl',
            },
            { guard: 'isWantedDevice', target: 'checking', actions: 'rememberControl' },
            { target: 'idle' },
          ],
        },
      },
      // A click is bound only on release, as it may be on a Cancel button that is drawn in a canvas. A
      // modifier is bound only if it comes up by itself, and AltGr comes as Control and then Alt.
      holding: {
        on: {
          'input.press': [
            { guard: 'isModifier', actions: 'rememberControl' },
            { actions: 'ignore' },
          ],
          'input.release': [
            { guard: and(['isWantedKey', 'isWholePress']), target: 'checking' },
            { guard: 'isWantedKey', target: 'capturing' },
          ],
        },
      },
      checking: {
        entry: 'decide',
        always: [
          { guard: 'isRefused', target: 'refused' },
          { target: 'idle', actions: 'storeChanges' },
        ],
      },
      refused: { exit: 'forgetRefusal' },
    },
  });
}
