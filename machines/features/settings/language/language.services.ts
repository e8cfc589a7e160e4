import { service } from '../../../core/service.ts';
import type { Strings } from '../../../core/text/text.ts';
import { type Language, localeChain } from './languages.ts';

interface Options {
  languages: readonly Language[];
  english?: Strings;
}

/** What `languageMachine.provide` needs. */
export function languageServices({ languages, english }: Options) {
  async function loadStrings(code: string): Promise<Strings> {
    const language = languages.find((candidate) => candidate.code === code);
    if (!language) throw new Error(`There is no language "${code}".`);
    const chain = await Promise.all(
      localeChain(languages, language).map((link) => link.load?.(english)),
    );
    return Object.assign({}, ...chain);
  }
  return { actors: { loadStrings: service(loadStrings) } };
}
