import { own } from '../objects.ts';

export type Params = Readonly<Record<string, string | number>>;

/** Replaces each `{name}` and `{name, number}` in one pass, so that a value is never read as a template. */
export const fillIn = (template: string, params: Params | undefined, locale?: string): string =>
  template.replace(/\{(\w+)(, ?number)?\}/g, (whole, name: string, asNumber?: string) => {
    const value = own(params, name) ?? whole;
    return asNumber ? value.toLocaleString(locale) : String(value);
  });
