import { wrongDefaults } from '../../../core/checks/default-controls.ts';
import { unknownName } from '../../../core/checks/unknown-name.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Guests } from '../../../core/guests.ts';
import type { Action } from '../../../core/input/bindings.ts';
import type { Entry, Page } from '../../../core/pages/element.types.ts';
import { createFlow } from './flow.ts';
import type { Installer } from './installer.ts';
import type { ModApi, ModPage } from './mod.types.ts';
import { settingKey } from './names.ts';
import { ownPage } from './own-page.ts';
import { checked } from './scope.ts';

interface Keeper {
  guests: Guests;
  fail(error: unknown): void;
  /**
   * Calls `add`, unless the mod is off by now. The clean-up that `add` returns runs when the mod is
   * uninstalled.
   */
  keep(add: () => () => void): void;
}

/** What a mod has to itself, apart from the pages that mods share: pages, actions and features. */
export function ownParts(installer: Installer, { guests, fail, keep }: Keeper) {
  const { mod, menu, names, settings, guard, adopt, refresh } = installer;
  /** The pages that show the mod's content. */
  const pages = new Set<string>();

  function register(page: Page) {
    keep(() => {
      pages.add(menu.pages.add(page).id);
      return () => menu.pages.remove(page.id);
    });
    // Links to the page may have been built already.
    refresh();
  }

  function addPage(page: ModPage) {
    const id = names.claimPage(page.id);
    register(ownPage(installer, id, page, adopt(page.elements, page.id)));
    return id;
  }

  function addAction(given: Action) {
    const [fault] = wrongDefaults([given]);
    if (fault) throw unknownName(fault);
    const id = names.claimAction(given.id);
    let remove = () => {};
    // The Controls page cannot look up a mod's strings, so the name is given anew in each language.
    function add() {
      remove();
      remove = guests.addAction({
        ...given,
        id,
        name: names.text(given.name ?? given.id, menu.getView()),
      });
    }
    keep(() => {
      let { code } = menu.getView().language;
      const unsubscribe = menu.subscribe(({ language }) => {
        if (language.code === code) return;
        ({ code } = language);
        add();
      });
      add();
      return () => {
        unsubscribe();
        remove();
      };
    });
    return id;
  }

  function addEntry(entry: Entry, place: string) {
    const page = names.page(entry.page);
    const elements = checked(installer, adopt(entry.elements, place));
    const hasPlace = entry.before ?? entry.after ?? entry.into;
    pages.add(page);
    keep(() =>
      menu.pages.addEntry({ ...entry, ...(!hasPlace && { before: 'Settings' }), page, elements }),
    );
  }

  function addRules(feature: Feature) {
    const rules = feature.settings(guests.facts.platform);
    const keys = Object.keys(rules);
    if (keys.length === 0) return;
    settings.declare(rules);
    const keeper = settings.ruleKeeper(`${feature.id} settings`, menu.reportError);
    keep(() => guests.addChart(keeper, guard, fail));
    // Elements read the menu's values, so those must have the defaults too. Nothing is stored.
    const values = menu.getView().settings;
    for (const short of keys) {
      const [key, value] = [settingKey(mod, short), settings.read(values, short)];
      if (value !== values[key]) guests.dispatch({ type: 'settings.show', key, value });
    }
  }

  function addFeature(feature: Feature) {
    if (!feature?.claims) throw new TypeError('addFeature takes what defineFeature gives.');
    Object.assign(names.english, feature.strings);
    menu.batch(() => {
      addRules(feature);
      keep(() => guests.addChart(feature, guard, fail, settings.lens));
      feature.actions.forEach(addAction);
      feature.pages(guests.facts).forEach(addPage);
      for (const [index, entry] of feature.entries(guests.facts).entries())
        addEntry(entry, `${feature.id}${index || ''}`);
    });
  }

  const api: Pick<ModApi, 'addPage' | 'addAction' | 'addFeature' | 'addFlow'> = {
    addPage,
    addAction,
    addFeature,
    addFlow(flow) {
      const { page, handle } = createFlow(installer, flow);
      register(page);
      return handle;
    },
  };
  return {
    api,
    refresh() {
      for (const page of pages) guests.refreshPage(page);
    },
  };
}
