// Finds the faults in elements and options that show without trying them.

import { wrongDefaults } from '../../../machines/core/checks/default-controls.ts';
import { SLOTS } from '../../../machines/core/input/bindings.ts';
import type { Menu } from '../../../machines/core/menu.types.ts';
import type { AnyElement } from '../../../machines/core/pages/element.types.ts';
import { MAIN } from '../../../machines/core/pages/page-ids.ts';
import type { ResolvedElement } from '../../../machines/core/pages/resolve.ts';
import { fit, optionValue, rangeOf } from '../../../machines/core/pages/values.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { didYouMean, nearest } from '../../../machines/core/tooling/nearest.ts';
import { isGameOwned, isGameOwner } from '../../../machines/core/tooling/owners.ts';
import { isAllowed } from '../../../machines/features/settings/settings/index.ts';
import { allOnTop, oncePerElement } from '../elements.ts';
import type { Finding } from './finding.ts';

const quoted = JSON.stringify;

function valueFaultOf(element: AnyElement): string | undefined {
  const { type, options, value } = element;
  const { min = -Infinity, max = Infinity } = rangeOf(element);
  const values = options?.map(optionValue) ?? [];
  const twice = values.find((each, index) => values.indexOf(each) < index);
  if (min > max || (type === 'slider' && min === max))
    return `has a min of ${min} and a max of ${max}`;
  if (options?.length === 0 && type !== 'list' && !element.disabled) return 'has no options';
  if (twice !== undefined) return `has the option ${quoted(twice)} twice`;
  if (value === undefined || type === 'progress') return undefined;
  const fits =
    fit(element, value) !== undefined &&
    (typeof value !== 'number' || (value >= min && value <= max));
  return fits ? undefined : `cannot hold its default, ${quoted(value)}`;
}

const faultsOf = oncePerElement(({ page, element, view }, menu): Finding[] => {
  const { setting } = element;
  const { settingRules: rules = {} } = menu.getView();
  const about = `"${view.id}" on "${page}"`;
  const meant =
    setting !== undefined && !(setting in rules) && nearest(setting, Object.keys(rules));
  const stored = setting === undefined ? element.load?.() : rules[setting]?.default;
  const canShow =
    stored === undefined ||
    element.type === 'list' ||
    fit(element, stored) !== undefined ||
    (!setting && stored === -1);
  const fault =
    valueFaultOf(element) ??
    (!canShow &&
      `cannot show ${quoted(stored)}, which ${setting ? "is its setting's default" : 'its load gives'}`);
  return [
    ...(meant
      ? [
          {
            kind: 'unknown-name',
            page,
            what: `${about} stores the setting "${setting}", which has no rule. Did you mean "${meant}"?`,
          } as const,
        ]
      : []),
    ...(fault ? [{ kind: 'impossible-value', page, what: `${about} ${fault}.` } as const] : []),
  ];
});

/** Two controls of one type for one setting are most likely a copy that was not changed. */
function sharedSettings(controls: readonly ResolvedElement[]): Finding[] {
  const stored = controls.filter(({ element }) => element.setting !== undefined);
  return stored.flatMap(({ page, element: { setting, type }, view }, index) => {
    const twin = stored
      .slice(0, index)
      .find(({ element }) => element.setting === setting && element.type === type);
    const what = `"${twin?.view.id}" and "${view.id}" on "${page}" both store the setting "${setting}".`;
    return twin ? { kind: 'no-effect', page, what } : [];
  });
}

export function elementFaults(menu: Menu): Finding[] {
  const shown = allOnTop(menu).filter(
    (element) => element.visible && element.view.type !== 'button' && isGameOwned(menu, element),
  );
  return [...shown.flatMap((element) => faultsOf(element, menu)), ...sharedSettings(shown)];
}

function actionFaults(menu: Menu): Omit<Finding, 'page'>[] {
  const { actions } = internalsOf(menu).plan;
  const owners = new Map<string, string>();
  const clashes = actions.flatMap((action) =>
    SLOTS.flatMap((slot) => {
      const name = `${action.group ?? 'game'} ${action[slot]}`;
      const rival = action[slot] && owners.get(name);
      owners.set(name, action.id);
      return rival
        ? `The actions "${rival}" and "${action.id}" both start on ${action[slot]}.`
        : [];
    }),
  );
  return [
    ...wrongDefaults(actions).map((what) => ({ kind: 'unknown-name', what }) as const),
    ...clashes.map((what) => ({ kind: 'no-effect', what }) as const),
  ];
}

function entryFaults(menu: Menu): Omit<Finding, 'page'>[] {
  const { plan, registry } = internalsOf(menu);
  return plan.entries.flatMap(({ entry: { page }, owner }) => {
    const hint =
      !registry.has(page) && isGameOwner(plan, owner) && didYouMean(page, registry.records.keys());
    return hint
      ? ({
          kind: 'missing-page',
          what: `The feature "${owner}" adds to the page "${page}", which does not exist.${hint}`,
        } as const)
      : [];
  });
}

function ruleFaults(menu: Menu): Omit<Finding, 'page'>[] {
  const { settingRules: rules = {} } = menu.getView();
  return Object.entries(rules).flatMap(([key, rule]) =>
    isAllowed(rules, key, rule.default)
      ? []
      : ({
          kind: 'impossible-value',
          what: `The setting "${key}" cannot be its own default, ${quoted(rule.default)}.`,
        } as const),
  );
}

/** These faults never change while the menu runs, so one check is enough. */
export const optionFaults = (menu: Menu): Finding[] =>
  [...actionFaults(menu), ...entryFaults(menu), ...ruleFaults(menu)].map((fault) => ({
    ...fault,
    page: MAIN,
  }));
