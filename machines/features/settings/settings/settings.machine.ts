import { assign, emit } from 'xstate';
import { enqueueActions, setup } from '../../../core/chart-setup.ts';
import { type Failure, failureIn } from '../../../core/errors/failure.ts';
import { isSame, type Json, type JsonObject, objectIn, own, pick } from '../../../core/json.ts';
import { type Reporting, required } from '../../../core/service.ts';
import type { SettingRules } from '../../../core/setting.types.ts';
import { isAllowed, standardRules, withDefaults } from './setting-rules.ts';

/**
 * Changes a setting and stores it. A value that breaks the setting's rule is refused, and `onError`
 * is told.
 */
export interface Change {
  type: 'settings.change';
  key: string;
  value: Json;
}

export type SettingsEvent =
  | Change
  /** Keeps a risky change, and stores it. */
  | { type: 'settings.keep' }
  /** Undoes a risky change that has not been kept yet. */
  | { type: 'settings.revert' }
  /** Tries again to store the settings after a failed write. */
  | { type: 'settings.retry' }
  /** Closes the message that a write has failed, or that the stored settings were damaged. */
  | { type: 'settings.dismiss' };

export type SettingsNotice =
  /**
   * The stored settings have been read. It is emitted once at each start, and is meant for a
   * feature's machine.
   */
  | { type: 'settings.restored'; values: JsonObject }
  /** A setting has a new value. */
  | { type: 'settings.changed'; key: string; value: Json }
  | { type: 'settings.refused'; key: string; value: Json }
  | { type: 'write.failed' };

/** Shows a value among the settings without storing it, as another feature does that. */
type Show = Omit<Change, 'type'> & { type: 'settings.show' };

type Input = SettingsEvent | Damage | Show;

/** The stored text could not be read whole. */
export type Damage = { type: 'settings.damaged' };

interface SettingsContext {
  rules: SettingRules;
  values: JsonObject;
  /** Changes that still have to be written. */
  unsaved: JsonObject;
  /** The values to go back to, while risky changes are on trial. */
  beforeTrial: JsonObject;
  trialSeconds: number;
  secondsLeft: number;
  error: Failure | null;
  isDamaged: boolean;
}

const changeOf = (event: Input) => ('key' in event ? event : { key: '', value: null });
const outputOf = (event: object) => objectIn('output' in event && event.output);

/** Restores, applies and stores settings. A risky change reverts unless it is kept. */
export const settingsMachine = setup({
  types: {} as {
    input: { rules?: SettingRules; trialSeconds?: number } | undefined;
    context: SettingsContext;
    events: Input;
    emitted: SettingsNotice;
  },
  actors: {
    readSettings: required<Reporting<Damage>, JsonObject>(),
    /** Resolves with the changes that it wrote. */
    storeSettings: required<JsonObject, JsonObject>(),
  },
  delays: { second: 1000, trial: ({ context }) => context.trialSeconds * 1000 },
  guards: {
    isInvalid: ({ context, event }) =>
      !isAllowed(context.rules, changeOf(event).key, changeOf(event).value),
    isRisky: ({ context, event }) => {
      const { key, value } = changeOf(event);
      const isNew = key in context.beforeTrial || !isSame(context.values[key], value);
      return own(context.rules, key)?.risky === true && isNew;
    },
    /** A menu answers this from the player's accessibility settings. */
    hasTimeLimit: () => true,
    isDamaged: ({ context }) => context.isDamaged,
    hasUnsaved: ({ context }) => Object.keys(context.unsaved).length > 0,
  },
  actions: {
    restore: assign(({ context: { rules, values, unsaved, beforeTrial }, event }) => {
      const stored = withDefaults(rules, outputOf(event));
      // What changed while the read was under way is newer than what it found.
      const changed = pick(values, (key) => key in unsaved || key in beforeTrial);
      return {
        values: { ...stored, ...changed },
        beforeTrial: pick(stored, (key) => key in beforeTrial),
      };
    }),
    setValue: assign(({ context, event }) => ({
      values: { ...context.values, [changeOf(event).key]: changeOf(event).value },
    })),
    markUnsaved: assign(({ context, event }) => ({
      unsaved: { ...context.unsaved, [changeOf(event).key]: changeOf(event).value },
    })),
    markSaved: assign(({ context, event }) => ({
      unsaved: pick(context.unsaved, (key, value) => !isSame(outputOf(event)[key], value)),
    })),
    startTrial: assign(({ context, event }) => {
      const { key } = changeOf(event);
      const beforeTrial = { [key]: context.values[key], ...context.beforeTrial };
      return { beforeTrial, secondsLeft: context.trialSeconds };
    }),
    countDown: assign({ secondsLeft: ({ context }) => context.secondsLeft - 1 }),
    keepTrial: assign(({ context: { values, unsaved, beforeTrial } }) => ({
      unsaved: { ...unsaved, ...pick(values, (key) => key in beforeTrial) },
      beforeTrial: {},
    })),
    revertTrial: enqueueActions(({ context: { values, beforeTrial }, enqueue }) => {
      enqueue.assign({ values: { ...values, ...beforeTrial }, beforeTrial: {} });
      for (const [key, value = null] of Object.entries(beforeTrial)) {
        enqueue.emit({ type: 'settings.changed', key, value });
      }
    }),
    rememberError: assign({ error: ({ event }) => failureIn(event) }),
    forgetError: assign({ error: null }),
    rememberDamage: assign({ isDamaged: true }),
    forgetDamage: assign({ isDamaged: false }),
    announceFailure: emit({ type: 'write.failed' }),
    announceRestored: emit(({ context: { values } }) => ({
      type: 'settings.restored' as const,
      values,
    })),
    announceChange: emit(({ event }) => ({
      ...changeOf(event),
      type: 'settings.changed' as const,
    })),
    announceRefusal: emit(({ event }) => ({
      ...changeOf(event),
      type: 'settings.refused' as const,
    })),
    /** A menu passes this on to `onError`. */
    reportRefusal: (_: { event: Input }) => {},
    /** Makes the values take effect. It comes from `settingsServices`. */
    apply: (_: { context: SettingsContext }) => {},
  },
}).createMachine({
  id: 'settings',
  context: ({ input }) => {
    const rules = { ...standardRules, ...input?.rules };
    return {
      rules,
      values: withDefaults(rules, {}),
      unsaved: {},
      beforeTrial: {},
      trialSeconds: input?.trialSeconds ?? 15,
      secondsLeft: 0,
      error: null,
      isDamaged: false,
    };
  },
  type: 'parallel',
  states: {
    storage: {
      initial: 'restoring',
      states: {
        restoring: {
          tags: 'starting',
          on: { 'settings.damaged': { actions: 'rememberDamage' } },
          exit: ['restore', 'apply', 'announceRestored'],
          invoke: {
            id: 'readSettings',
            src: 'readSettings',
            input: ({ self }) => ({ report: self.send }),
            onDone: 'stored',
            onError: 'stored',
          },
        },
        stored: {
          always: { guard: 'hasUnsaved', target: 'storing' },
          // A write sets the damaged text aside, so the player is told only once.
          on: {
            'settings.dismiss': { guard: 'isDamaged', target: 'storing', actions: 'forgetDamage' },
          },
        },
        storing: {
          tags: ['busy', 'writing'],
          on: { 'settings.dismiss': { actions: 'forgetDamage' } },
          invoke: {
            id: 'storeSettings',
            src: 'storeSettings',
            input: ({ context }) => context.unsaved,
            onDone: { target: 'stored', actions: 'markSaved' },
            onError: { target: 'failed', actions: 'rememberError' },
          },
        },
        failed: {
          tags: 'failed',
          entry: 'announceFailure',
          exit: 'forgetError',
          on: {
            'settings.retry': 'storing',
            'settings.dismiss': { target: 'unsaved', actions: 'forgetDamage' },
          },
        },
        unsaved: { on: { 'settings.change': 'stored', 'settings.keep': 'stored' } },
      },
    },
    changes: {
      initial: 'settled',
      on: {
        'settings.show': { actions: ['setValue', 'announceChange'] },
        'settings.change': [
          { guard: 'isInvalid', actions: ['announceRefusal', 'reportRefusal'] },
          {
            guard: 'isRisky',
            target: '.onTrial',
            actions: ['startTrial', 'setValue', 'apply', 'announceChange'],
          },
          { actions: ['setValue', 'markUnsaved', 'apply', 'announceChange'] },
        ],
      },
      states: {
        settled: {},
        onTrial: {
          initial: 'counting',
          states: {
            counting: {
              after: {
                second: {
                  guard: 'hasTimeLimit',
                  target: 'counting',
                  reenter: true,
                  actions: 'countDown',
                },
              },
            },
          },
          after: {
            trial: { guard: 'hasTimeLimit', target: 'settled', actions: ['revertTrial', 'apply'] },
          },
          on: {
            'settings.keep': { target: 'settled', actions: 'keepTrial' },
            'settings.revert': { target: 'settled', actions: ['revertTrial', 'apply'] },
          },
        },
      },
    },
  },
});
