import { emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Lens } from '../../../core/guests.ts';
import { type Json, type JsonObject, own } from '../../../core/json.ts';
import type { SettingRule, SettingRules } from '../../../core/setting.types.ts';
import type { Text } from '../../../core/text/text.ts';
import { isAllowed } from '../../settings/settings/index.ts';
import type { Mod } from './mod.types.ts';
import { type Names, settingKey } from './names.ts';

/** The settings that a mod's features declare. The mod knows them by their short keys. */
export function createOwnSettings(mod: Mod, names: Names) {
  const rules: Record<string, SettingRule> = {};
  const prefix = settingKey(mod, '');
  /** The short key, where a stored key is one of the declared settings. */
  const declared = (stored: string) => Object.keys(rules).find((key) => prefix + key === stored);

  function read(settings: JsonObject, key: string) {
    const [stored, rule] = [own(settings, prefix + key), own(rules, key)];
    return !rule || isAllowed(rules, key, stored) ? stored : rule.default;
  }

  /** A declared setting hides the game's setting of the same name, from this mod alone. */
  const lens: Lens = {
    state: (state) =>
      new Proxy(state, {
        get(_, field) {
          const keys = Object.keys(rules);
          if (field === 'translate')
            return (text: Text) => state.translate(names.text(text, state));
          if (field !== 'settings' || keys.length === 0) return Reflect.get(state, field);
          const values = keys.map((key) => [key, read(state.settings, key)]);
          return { ...state.settings, ...Object.fromEntries(values) };
        },
      }),
    sent: (event) =>
      event?.type === 'settings.change' && own(rules, event.key)
        ? { ...event, key: prefix + event.key }
        : event,
    heard(event) {
      if (!/^settings\.(changed|refused)$/.test(event.type)) return event;
      const key = declared(event.key);
      if (key !== undefined) return { ...event, key };
      return own(rules, event.key) ? undefined : event;
    },
  };

  function declare(added: SettingRules) {
    const risky = Object.keys(added).find((key) => added[key]?.risky);
    if (risky) throw new Error(`The setting "${risky}" is a mod's, so it cannot be risky.`);
    Object.assign(rules, added);
  }

  /**
   * The feature `settings` has its rules from its start on. So this one is offered each change
   * first, and takes those that break the mod's rules.
   */
  const ruleKeeper = (id: string, reportError: (error: unknown) => void) =>
    defineFeature({
      id,
      claims: ['settings.change'],
      machine: setup({
        types: {} as { events: { type: 'settings.change'; key: string; value: Json } },
        guards: {
          isInvalid({ event }) {
            const key = declared(event.key);
            return key !== undefined && !isAllowed(rules, key, event.value);
          },
        },
        actions: {
          announceRefusal: emit(({ event }) => ({ ...event, type: 'settings.refused' })),
          reportRefusal: ({ event }) =>
            reportError(new Error(`The setting "${event.key}" cannot be ${String(event.value)}.`)),
        },
      }).createMachine({
        id,
        on: {
          'settings.change': { guard: 'isInvalid', actions: ['announceRefusal', 'reportRefusal'] },
        },
      }),
    });

  return { lens, read, declare, ruleKeeper };
}

export type OwnSettings = ReturnType<typeof createOwnSettings>;
