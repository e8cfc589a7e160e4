import type { Menu } from '../../../core/menu.types.ts';
import { link, modToggle } from '../../../core/pages/blueprints.ts';
import type { Content, Element, Page, PageTools } from '../../../core/pages/element.types.ts';
import { OVERLAY } from '../../../core/pages/page-ids.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { Additions, Kind } from './installation.ts';
import type { Mod } from './mod.types.ts';
import { storedId } from './names.ts';

/** A registered mod, as the shared pages need to know it. */
export interface Listed {
  mod: Mod;
  /** Undefined while the mod is off. */
  additions(): Additions | undefined;
  failure(): { cause: string; isTold: boolean } | undefined;
  acknowledge(): void;
}

export const switchKey = (mod: Mod) => `mod.${storedId(mod)}`;
const settingsPageId = ({ id }: Mod) => `Mods:${id}`;
/** A mod that has failed keeps its switch, so that it can be turned off for good. */
const hasSettings = ({ mod, additions }: Listed) =>
  mod.canToggle === true || additions()?.has('settings') === true;

/** `unanswered` holds the mods whose page has been opened, and not left by OK. */
function settingsPage(listed: Listed, unanswered: Set<Listed>): Page {
  const { mod, additions, failure } = listed;
  function apply({ send }: PageTools) {
    unanswered.delete(listed);
    additions()?.emit('apply');
    send({ type: 'page.apply' });
    send({ type: 'page.back' });
  }
  const answers: Element[] = [
    { type: 'button', id: 'Ok', name: t('ok'), variant: 'primary', onPress: apply },
    {
      type: 'button',
      id: 'Cancel',
      name: t('cancel'),
      send: [{ type: 'page.cancel' }, { type: 'page.back' }],
    },
  ];
  return {
    id: settingsPageId(mod),
    title: mod.name,
    backButton: false,
    onShow: () => void unanswered.add(listed),
    elements: (state) => [
      failure() && warning(listed),
      mod.canToggle && modToggle({ setting: switchKey(mod), draft: true }),
      ...(additions()?.build('settings', state) ?? []),
      { type: 'row', variant: 'footer', style: { flex: 'none' }, elements: answers },
    ],
  };
}

const failureText = ({ mod, failure }: Listed) =>
  t('mods.failed', { mod: mod.name, cause: failure()?.cause ?? '' });

const warning = (listed: Listed): Element => ({
  type: 'text',
  id: storedId(listed.mod),
  name: failureText(listed),
  variant: 'warning',
});

function listEntry(listed: Listed): Element {
  const { mod, additions, failure } = listed;
  if (failure() && !mod.canToggle) return warning(listed);
  const description = failure() ? failureText(listed) : t(additions() ? 'on' : 'off');
  return hasSettings(listed)
    ? link(settingsPageId(mod), mod.name, { description })
    : { type: 'text', id: storedId(mod), name: mod.name, description, variant: 'fact' };
}

function failureDialog(listed: Listed): Element {
  const id = `${listed.mod.id}/failed`;
  return {
    type: 'modal',
    id,
    name: t('mods.title'),
    open: listed.failure()?.isTold === false,
    onDismiss: listed.acknowledge,
    elements: [
      { type: 'text', id: `${id}/text`, name: failureText(listed), variant: 'message' },
      {
        type: 'button',
        id: `${id}/ok`,
        name: t('ok'),
        variant: 'primary',
        onPress: listed.acknowledge,
      },
    ],
  };
}

/** Adds the Mods page, and a slot on each page that mods share. */
export function addSharedPages(menu: Menu, all: () => Listed[], setupPage: string) {
  const gather = (kind: Kind, state: MenuState) =>
    all().flatMap(({ additions }) => additions()?.build(kind, state) ?? []);

  function tabs(state: MenuState): Element[] {
    const elements = gather('tabs', state);
    return elements.length > 0
      ? [{ type: 'tabs', id: 'mods.tabs', name: t('mods.title'), elements }]
      : [];
  }

  const slots: [page: string, before: string, content: Content][] = [
    [
      'Main',
      'Settings',
      (state) => [...gather('buttons', state), all().length > 0 && link('Mods', t('mods.title'))],
    ],
    ['Pause', 'Settings', () => [all().length > 0 && link('Mods', t('mods.title'))]],
    [setupPage, 'Start', tabs],
    [
      OVERLAY,
      '',
      (state) => [
        ...gather('screens', state),
        ...all()
          .filter(({ failure }) => failure())
          .map(failureDialog),
      ],
    ],
  ];
  const hasPage = (id: string) => id === OVERLAY || menu.pages.ids().includes(id);
  const removals = slots.map(([page, before, elements]) =>
    menu.pages.addEntry({
      page,
      before,
      elements: [{ type: 'group', id: `mods.${page}`, variant: 'plain', elements }],
    }),
  );

  // Back counts as Cancel, and so does anything else that takes a settings page off the stack.
  // Opening another page over it does not.
  const unanswered = new Set<Listed>();
  const unsubscribe = menu.subscribe(({ stack }) => {
    for (const listed of unanswered) {
      if (stack.includes(settingsPageId(listed.mod))) continue;
      unanswered.delete(listed);
      listed.additions()?.emit('cancel');
    }
  });

  /** A page exists only while something leads to it. */
  function syncPage(page: Page, isWanted: boolean) {
    if (!hasPage(page.id)) return isWanted && menu.pages.add(page);
    return isWanted ? menu.pages.get(page.id).refresh() : menu.pages.remove(page.id);
  }

  const modsPage: Page = {
    id: 'Mods',
    title: t('mods.settings'),
    elements: () => all().map(listEntry),
  };
  return {
    refresh(gone?: Listed) {
      menu.batch(() => {
        if (gone) syncPage(settingsPage(gone, unanswered), false);
        for (const listed of all()) syncPage(settingsPage(listed, unanswered), hasSettings(listed));
        syncPage(modsPage, all().length > 0);
        for (const [page] of slots) if (hasPage(page)) menu.pages.get(page).refresh();
      });
    },
    remove() {
      unsubscribe();
      for (const remove of removals) remove();
    },
  };
}
