import { own } from '../../../core/json.ts';
import type { Menu } from '../../../core/menu.types.ts';
import type { PageHandle } from '../../../core/pages/edits.ts';
import { createTranslator, type Strings, type Text, templateIn } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { Mod } from './mod.types.ts';

/**
 * A dot parts a mod's id from its key, so the id's own dots are stored as `~`, which no id has.
 * Otherwise `a` with the key `b.c` and `a.b` with the key `c` would share a setting.
 */
export const storedId = ({ id }: Mod) => String(id).replaceAll('.', '~');
export const settingKey = (mod: Mod, key: string) => `mod.${storedId(mod)}.${key}`;

/** The names that a mod has given, and what the menu calls them. Any other name is the game's. */
export function createNames(mod: Mod) {
  const [pages, actions] = [new Map<string, string>(), new Map<string, string>()];
  /** The prefix of the ids in each piece of the mod's content. */
  const prefixes = new Set<string>();
  /** The English strings of the mod's features. */
  const english: Record<string, Strings[string]> = {};

  function claim(taken: Map<string, string>, kind: string, name: string, id: string) {
    if (typeof name !== 'string' || !name) throw new TypeError(`Each of its ${kind} needs an id.`);
    if (taken.has(name)) throw new Error(`Two ${kind} have the id "${name}".`);
    taken.set(name, id);
    return id;
  }

  return {
    prefixes,
    english,
    claimPage: (name: string, kind = 'pages') => claim(pages, kind, name, `${mod.id}/${name}`),
    claimAction: (name: string) => claim(actions, 'actions', name, settingKey(mod, name)),
    page: (name: string) => pages.get(name) ?? name,
    action: (name: string) => actions.get(name) ?? name,
    /**
     * Looks for the mod's own string in the language, its base language and English. Otherwise the
     * game's string is used.
     */
    text(text: Text, { language: { code, locale } }: Pick<MenuState, 'language'>): Text {
      if (typeof text === 'string') return text;
      const translations = [code, code.split('-')[0] ?? '']
        .map((each) => own(mod.strings, each))
        .find((each) => templateIn(each, locale, text));
      const strings = [mod.strings?.EN, english].find((each) => templateIn(each, 'en', text));
      if (!translations && !strings) return text;
      return createTranslator({ strings: strings ?? {} }, locale, translations)(text);
    },
  };
}

export type Names = ReturnType<typeof createNames>;

/** The menu as a mod sees it: its own pages and elements answer to the names that it gave them. */
export function menuSeenBy(names: Names, menu: Menu, getState: () => MenuState): Menu {
  function get(name: string): PageHandle {
    const page = menu.pages.get(names.page(name));
    const { find, add, setVisible } = page;
    const idOf = (id: string) =>
      ['', ...names.prefixes].map((prefix) => prefix + id).find((each) => find(each)) ?? id;
    return Object.assign(page, {
      find: (id) => find(idOf(id)),
      add: (element, place = {}) =>
        add(element, Object.fromEntries(Object.entries(place).map(([key, id]) => [key, idOf(id)]))),
      setVisible: (ids, visible) => setVisible(ids.map(idOf), visible),
    } satisfies Partial<PageHandle>);
  }
  return {
    ...menu,
    translate: (text) => menu.translate(names.text(text, getState())),
    pages: { ...menu.pages, get },
    send: (event) =>
      menu.send(event?.type === 'page.show' ? { ...event, page: names.page(event.page) } : event),
  };
}
