import { own } from '../json.ts';

export type Params = Readonly<Record<string, string | number>>;
export type Strings = Readonly<Record<string, string>>;

/** A string to look up in the player's language. */
export interface Message {
  key: string;
  params?: Params;
}

/** A plain string is shown as it is, so a player's own words are never taken for a key. */
export type Text = string | Message;

export type Translate = (text: Text) => string;

/** Names a string of the language files: `t('saves.deleted', { count: 2 })`. */
export const t = (key: string, params?: Params): Message => ({ key, params });

/** Replaces each `{name}` in one pass, so that a value is never read as a template. */
export const fillIn = (template: string, params: Params | undefined): string =>
  params
    ? template.replace(/\{(\w+)\}/g, (whole, name: string) => String(own(params, name) ?? whole))
    : template;
