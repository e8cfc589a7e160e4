import { createGuard } from '../../../core/guard.ts';
import type { Guests } from '../../../core/guests.ts';
import { isObject } from '../../../core/json.ts';
import type { Menu } from '../../../core/menu.types.ts';
import type { Element } from '../../../core/pages/element.types.ts';
import type { Text } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { Builder, Installer } from './installer.ts';
import type { LiveContent, Mod, ModApi, ModContent } from './mod.types.ts';
import { createNames, menuSeenBy, settingKey } from './names.ts';
import { ownParts } from './own-parts.ts';
import { createOwnSettings } from './own-settings.ts';
import { checked, createScope } from './scope.ts';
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
  guests: Guests;
}

/** Runs a mod's setup, and keeps all that is needed to undo it. */
export function install(mod: Mod, menu: Menu, host: Host) {
  const cleanUps: (() => void)[] = [];
  const settingsViews: LiveContent[] = [];
  const names = createNames(mod);
  const settings = createOwnSettings(mod, names);
  let isActive = true;
  let isSettingUp = true;

  function fail(error: unknown) {
    if (!isActive) return;
    isActive = false;
    // The host is told later, because a page may be in the middle of being built or drawn.
    void Promise.resolve().then(() => host.fail(error));
  }

  // A mod's function that throws switches that mod off, and nothing else.
  const guard = createGuard(fail);

  function refresh() {
    // Whoever installs the mod refreshes once, afterwards.
    if (isSettingUp) return;
    menu.batch(() => {
      if (isActive) parts.refresh();
      host.refresh();
    });
  }

  const installer: Installer = {
    mod,
    menu,
    names,
    settings,
    guard,
    refresh,
    adopt(content, place) {
      if (isLive(content)) cleanUps.push(content.connect(menu, refresh, fail));
      const { scopeAll } = createScope(installer, place);
      const elements = isLive(content) ? content.elements : content;
      return (state) => scopeAll(elements, state);
    },
  };
  const parts = ownParts(installer, {
    guests: host.guests,
    fail,
    keep: (add) => void (isActive && cleanUps.unshift(add())),
  });

  const builders: Record<Kind, Builder[]> = { settings: [], tabs: [], buttons: [], screens: [] };
  const additions: Additions = {
    has: (kind) => builders[kind].length > 0,
    build: (kind, state) =>
      checked(installer, () => builders[kind].flatMap((build) => build(state)))(state),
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
        { type: 'group', id: `${mod.id}/${place}`, name: names.text(name, state), elements },
      ];
    };

  // Content may call these while its page is being built, and asking for the view would build it again.
  const { getState } = host.guests;
  const api: ModApi = {
    ...parts.api,
    menu: menuSeenBy(names, menu, getState),
    refresh,
    addSettings(content) {
      if (isLive(content)) settingsViews.push(content);
      add('settings', (place) => installer.adopt(content, place));
    },
    addSetupTab: (name, content) => add('tabs', tab(name, content)),
    addMenuButton: (button) =>
      add('buttons', (place) => installer.adopt([{ type: 'button', ...button }], place)),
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
    getSetting: (key) => settings.read(getState().settings, key),
    setSetting: (key, value) =>
      menu.send({ type: 'settings.change', key: settingKey(mod, key), value }),
  };

  let isUninstalled = false;
  function keepCleanUp(cleanUp: unknown) {
    if (cleanUp instanceof Promise) cleanUp.then(keepCleanUp).catch(fail);
    else if (typeof cleanUp === 'function' && isUninstalled) cleanUp();
    else if (typeof cleanUp === 'function') cleanUps.push(() => cleanUp());
  }
  keepCleanUp(guard(() => mod.setup(api))());
  isSettingUp = false;

  return {
    additions,
    uninstall() {
      isActive = false;
      isUninstalled = true;
      for (const undo of cleanUps) {
        try {
          undo();
        } catch (error) {
          menu.reportError(error);
        }
      }
    },
  };
}
