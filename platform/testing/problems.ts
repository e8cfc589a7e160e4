import { messageOf } from '../../machines/core/errors/failure.ts';
import type { Surface } from '../../machines/core/pages/surface.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import { english, type Language, localeChain } from '../../machines/features/language/languages.ts';
import { routesFrom } from './routes.ts';
import type { Moment, Run } from './run.ts';
import { describePath, type Path } from './steps.ts';

export interface Problem {
  kind:
    | 'unreachable-page'
    | 'missing-page'
    | 'dead-end'
    | 'unreachable-control'
    | 'missing-translation'
    | 'invariant'
    /** The menu reported one, as when a callback throws. */
    | 'error'
    /** A view showed something other than the menu's state. */
    | 'mismatch';
  /** The page that it is about, or that was showing. */
  page: string;
  /** What is wrong, then the path in words. */
  message: string;
  /** The shortest way found to it, for `replayPath`. Empty for a page that has none. */
  path: Path;
}

/** What is wrong, before it is known how to get there. */
export interface Finding {
  kind: Problem['kind'];
  page: string;
  what: string;
}

export const toProblem = ({ kind, page, what }: Finding, path: Path): Problem => ({
  kind,
  page,
  message: path.length > 0 ? `${what}\n${describePath(path)}` : what,
  path,
});

/** Each language has its own set of these, so only `other` is asked of all. */
const PLURAL_FORM = /\.(zero|one|two|few|many|other)$/;

function unreachableControls(surface: Surface): string[] {
  const routes = routesFrom(surface, surface.firstStop);
  return [...surface.grid.stops.keys()].filter((id) => !routes.has(id));
}

async function breaches<Save>({ options, history, script }: Run<Save>): Promise<string[]> {
  const now = history.at(-1) as Moment;
  const found: string[] = [];
  for (const [name, holds] of Object.entries(options.invariants ?? {})) {
    try {
      if ((await holds({ ...now, before: history.at(-2) ?? now, history, script })) === false)
        found.push(`"${name}" does not hold.`);
    } catch (error) {
      found.push(`"${name}" does not hold: ${messageOf(error)}`);
    }
  }
  return found;
}

/** A failure that the kit has caused is no finding, nor is one of the game's events that it has sent at a bad moment. */
const isExpected = <Save>({ script, history }: Run<Save>, error: unknown) =>
  script.isInjected(error) ||
  (history.at(-1)?.step?.do === 'send' && ['SaveRefused', 'NoScene'].includes(Object(error).name));

/** Looks for everything that can be wrong with one moment. */
export async function createChecker<Save>({ script }: Run<Save>) {
  const { plan, members } = internalsOf(script.menu);
  const { strings } = plan;
  const languages = (members.find(({ id }) => id === 'language')?.setup.offers as
    | Language[]
    | undefined) ?? [english];
  const keysByLanguage = await Promise.all(
    languages.map(async (language) => {
      const isEnglish = language.locale === 'en';
      const chain = localeChain(languages, language).filter(
        ({ locale }) => isEnglish || locale !== 'en',
      );
      const loaded = await Promise.all(chain.map((link) => link.load?.()));
      return [
        language.code,
        new Set(
          [isEnglish ? strings : {}, ...loaded].flatMap((each) => Reflect.ownKeys(each ?? {})),
        ),
      ] as const;
    }),
  );
  const checkedKeys = new Set<string>();

  return async function check(run: Run<Save>): Promise<Finding[]> {
    const { menu, errors } = run.script;
    const page = menu.getView().page.id;
    const found: Finding[] = [];
    // Built anew, so that its keys count for this path even if the page was built on another.
    internalsOf(menu).registry.refresh(page);
    const add = (kind: Finding['kind'], what: string, about = page) =>
      found.push({ kind, page: about, what });

    for (const missing of run.missingPages)
      add('missing-page', `"${page}" leads to "${missing}", which does not exist.`, missing);
    // A missing page is reported as an error too.
    for (const error of run.missingPages.length > 0 ? [] : errors.slice(run.oldErrors))
      if (!isExpected(run, error)) add('error', messageOf(error));
    for (const id of unreachableControls(internalsOf(menu).surface())) {
      add('unreachable-control', `No keys or pad can move the focus to "${id}" on "${page}".`);
    }
    for (const key of run.script.usedKeys) {
      const isForm = PLURAL_FORM.test(key) && run.script.usedKeys.has(key.replace(PLURAL_FORM, ''));
      const lacking =
        checkedKeys.has(key) || isForm
          ? []
          : keysByLanguage.filter(([, keys]) => !keys.has(key) && !keys.has(`${key}.other`));
      if (lacking.length > 0)
        add(
          'missing-translation',
          `"${key}" is missing in ${lacking.map(([code]) => code).join(', ')}.`,
        );
      checkedKeys.add(key);
    }
    for (const breach of await breaches(run)) add('invariant', breach);
    return found;
  };
}
