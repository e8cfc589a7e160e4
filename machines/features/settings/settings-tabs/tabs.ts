import type { MenuFacts } from '../../../core/feature.types.ts';
import { own } from '../../../core/json.ts';
import type { Element } from '../../../core/pages/element.types.ts';
import { button } from '../../../core/pages/parts.ts';
import { type Text, t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { standardControls } from '../settings/index.ts';
import { controlFor } from './control.ts';

const BUILT_IN = ['game', 'sound', 'display'];

interface Placed {
  tab: Text;
  control: Element;
}

function keyOf(tab: Text) {
  const key = typeof tab === 'string' ? tab : tab.key;
  return BUILT_IN.find((ours) => ours === key.toLowerCase()) ?? key;
}

function placeAll({ platform, settings: ofFeatures }: MenuFacts, state: MenuState): Placed[] {
  const ruled = Object.entries(state.settingRules).flatMap(([key, inForce]) => {
    // A game that only changes the default of a feature's setting keeps its control.
    const rule = { ...own(ofFeatures, key), ...inForce };
    return rule.name === undefined
      ? []
      : { tab: rule.tab ?? 'game', control: controlFor(key, rule, state.language.locale) };
  });
  const standard = standardControls(platform, state).flatMap((control) =>
    !control || ruled.some((other) => other.control.id === control.id)
      ? []
      : { tab: control.id === 'Volume' ? 'sound' : 'display', control },
  );
  return [...standard, ...ruled];
}

function tabOf(tab: Text, controls: Element[], { settingRules }: MenuState): Element {
  const key = keyOf(tab);
  const resets = controls.map(
    ({ id = '' }) =>
      ({
        type: 'settings.change',
        key: id,
        value: own(settingRules, id)?.default ?? null,
      }) as const,
  );
  return {
    type: 'group',
    id: `settings.${key}`,
    name: BUILT_IN.includes(key) ? t(`tab.${key}`) : tab,
    elements: [
      { type: 'group', id: `tab.${key}`, elements: controls },
      resets.length > 0 &&
        button('settings.reset', resets, { id: `reset.${key}`, variant: 'reset' }),
    ],
  };
}

/**
 * The `game` tab comes first, then `sound`, `display` and the game's own tabs. A single tab shows
 * without the tab bar.
 */
export function settingsInTabs(
  facts: MenuFacts,
  state: MenuState & { display?: { hasControls: boolean } },
): Element[] {
  const placed = placeAll(facts, state);
  const tabs = new Map(
    [...BUILT_IN, ...placed.map(({ tab }) => tab)].map((tab) => [keyOf(tab), tab]),
  );
  const elements = [...tabs].flatMap(([key, tab]) => {
    const controls = placed.filter((each) => keyOf(each.tab) === key).map(({ control }) => control);
    const isNeeded = controls.length > 0 || (key === 'display' && state.display?.hasControls);
    return isNeeded ? tabOf(tab, controls, state) : [];
  });
  return elements.length > 1
    ? [{ type: 'tabs', id: 'settings.tabs', name: t('settings.title'), elements }]
    : elements;
}
