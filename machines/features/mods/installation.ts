import { createGuard } from '../../core/guard.ts';
import { isObject, own } from '../../core/json.ts';
import type { Menu } from '../../core/menu.types.ts';
import type { Element } from '../../core/pages/element.types.ts';
import type { Text } from '../../core/text/text.ts';
import type { MenuState } from '../../core/vocabulary.ts';
import { createFlow } from './flow.ts';
import type { Builder, Installer } from './installer.ts';
import type { LiveContent, Mod, ModApi, ModContent } from './mod.types.ts';
import { checked, modText, scopeContent, settingKey } from './scope.ts';
import { createScreen } from './screen.ts';

export type Kind = 'settings' | 'tabs' | 'buttons' | 'screens';

/** What one mod adds to the pages that all mods share. */
export interface Additions {
  has(kind: Kind): boolean;
  build(kind: Kind, state: MenuState): Element[];
  /** Passes OK and Cancel on to the settings that keep drafts of their own. */
  emit(event: 'apply' | 'cancel'): void;
}

const isLive = (content: ModContent): content is LiveContent =>
  isObject(content) && 'connect' in content;

interface Host {
  /** Rebuilds the pages that all mods share. */
  refresh(): void;
  fail(error: unknown): void;
}

/** Runs a mod's setup, and keeps all that is needed to undo it. */
export function install(mod: Mod, menu: Menu, host: Host) {
  const cleanUps: (() => void)[] = [];
  const [settingsViews, ownPages] = [[] as LiveContent[], [] as string[]];
  let isActive = true;
  let isSettingUp = true;

  function fail(error: unknown) {
    if (!isActive) return;
    isActive = false;
    // Later, because this may be in the middle of building or drawing a page.
    void Promise.resolve().then(() => host.fail(error));
  }

  // A mod's function that throws switches that mod off, and nothing else.
  const guard = createGuard(fail);

  function refresh() {
    // Whoever installs the mod refreshes once, afterwards.
    if (isSettingUp) return;
    menu.batch(() => {
      for (const page of isActive ? ownPages : []) menu.pages.get(page).refresh();
      host.refresh();
    });
  }

  const installer: Installer = {
    mod,
    menu,
    guard,
    refresh,
    onUninstall: (cleanUp) => void cleanUps.push(cleanUp),
    adopt(content, place) {
      if (isLive(content)) cleanUps.push(content.connect(menu, refresh));
      return scopeContent(
        mod,
        guard,
        `${mod.id}/${place}/`,
        isLive(content) ? content.elements : content,
      );
    },
  };

  const builders: Record<Kind, Builder[]> = { settings: [], tabs: [], buttons: [], screens: [] };
  const additions: Additions = {
    has: (kind) => builders[kind].length > 0,
    build: (kind, state) =>
      checked(mod, guard, () => builders[kind].flatMap((build) => build(state)))(state),
    emit(event) {
      for (const view of settingsViews) guard(view.emit)(event);
    },
  };

  function add(kind: Kind, builder: (place: string) => Builder) {
    if (!isActive) return;
    builders[kind].push(builder(`${kind}${builders[kind].length || ''}`));
    refresh();
  }

  const tab =
    (name: Text, content: ModContent) =>
    (place: string): Builder => {
      const elements = installer.adopt(content, place);
      return (state) => [
        { type: 'group', id: `${mod.id}/${place}`, name: modText(mod, name, state), elements },
      ];
    };

  const api: ModApi = {
    menu,
    refresh,
    addSettings(content) {
      if (isLive(content)) settingsViews.push(content);
      add('settings', (place) => installer.adopt(content, place));
    },
    addSetupTab: (name, content) => add('tabs', tab(name, content)),
    addMenuButton: (button) =>
      add('buttons', (place) => installer.adopt([{ type: 'button', ...button }], place)),
    addFlow(flow) {
      const { page, handle } = createFlow(installer, flow);
      if (ownPages.includes(page.id)) throw new Error(`Two flows have the id "${flow.id}".`);
      if (isActive) ownPages.push(menu.pages.add(page).id);
      return handle;
    },
    addScreen(screen) {
      const { build, handle } = createScreen(installer, screen);
      add('screens', () => build);
      return handle;
    },
    onReady(listener) {
      cleanUps.push(menu.on('menu.ready', guard(listener)));
      guard(listener)();
    },
    onSettingChange(listener) {
      const prefix = settingKey(mod, '');
      cleanUps.push(
        menu.on(
          'settings.changed',
          ({ key, value }) =>
            key.startsWith(prefix) && guard(listener)(key.slice(prefix.length), value),
        ),
      );
    },
    getSetting: (key) => own(menu.getView().settings, settingKey(mod, key)),
    setSetting: (key, value) =>
      menu.send({ type: 'settings.change', key: settingKey(mod, key), value }),
  };

  let isUninstalled = false;
  function keepCleanUp(cleanUp: unknown) {
    if (cleanUp instanceof Promise) cleanUp.then(keepCleanUp).catch(fail);
    else if (typeof cleanUp === 'function' && isUninstalled) cleanUp();
    else if (typeof cleanUp === 'function') cleanUps.push(cleanUp as () => void);
  }
  keepCleanUp(guard(() => mod.setup(api))());
  isSettingUp = false;

  return {
    additions,
    uninstall() {
      isActive = false;
      isUninstalled = true;
      for (const undo of [...ownPages.map((page) => () => menu.pages.remove(page)), ...cleanUps]) {
        try {
          undo();
        } catch (error) {
          menu.reportError(error);
        }
      }
    },
  };
}
