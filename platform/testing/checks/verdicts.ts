import { isFixed } from '../../../machines/core/checks/page-mistakes.ts';
import type { Menu } from '../../../machines/core/menu.types.ts';
import { isField } from '../../../machines/core/pages/values.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { didYouMean } from '../../../machines/core/tooling/nearest.ts';
import { isGameOwner } from '../../../machines/core/tooling/owners.ts';
import { callbacksOf, eventsSentBy, gameOwnedFeatures, literalsIn, sourceOf } from '../elements.ts';
import type { Search } from '../search/search.ts';
import type { Situation } from '../search/situation.ts';
import type { Path } from '../steps.ts';
import type { ChartWatch } from './charts.ts';
import type { Finding } from './finding.ts';
import type { Account, Ledger } from './ledger.ts';

/** A verdict with a `doubt` is uncertain, so it is reported as a note instead of a problem. */
export type Verdict = Finding & { path: Path; doubt?: string | false };

export interface Evidence {
  menu: Menu;
  ledger: Ledger;
  search: Pick<Search, 'situations' | 'readers' | 'variety'>;
  charts: ChartWatch;
}

const about = ({ id, page }: Account) => `"${id}" on "${page}"`;
const accountsOn = ({ ledger }: Evidence, page: string) =>
  [...ledger.accounts.values()].filter((account) => account.page === page);

/** A number, a text or two sliders together have more values than any search can try. */
function freeValueIn(evidence: Evidence, page: string, reader?: string) {
  const read = [...(evidence.search.readers.readBy.get(page) ?? [])].flatMap(([id, ids]) =>
    reader === undefined || id === reader ? [...ids] : [],
  );
  const sources = accountsOn(evidence, page).filter(({ id }) => read.includes(id));
  const free =
    sources.find(({ element }) => isField(element)) ??
    sources.filter(({ element }) => element.type === 'slider')[1];
  return free !== undefined && `it may take a value of "${free.id}" that was not tried`;
}

/** A situation that a bound left unexplored gets the benefit of the doubt. */
function withWayHome(situations: readonly Situation[], waysOn: (from: Situation) => Situation[]) {
  const sources = new Map<Situation, Set<Situation>>();
  for (const from of situations)
    for (const to of waysOn(from).map((each) => each.standIn ?? each))
      sources.set(to, (sources.get(to) ?? new Set<Situation>()).add(from));
  const found = new Set(situations.filter(({ isHome, next }) => isHome || !next));
  for (const situation of found) for (const from of sources.get(situation) ?? []) found.add(from);
  return found;
}

export function deadEnds(evidence: Evidence): Verdict[] {
  const { situations } = evidence.search;
  const surely = withWayHome(situations, ({ next = [] }) => [...next]);
  // On a detour most moves are not tried again, so where they lead is only guessed.
  const probably = withWayHome(situations, ({ next = [], guesses = [] }) => [...next, ...guesses]);
  const canReturn = (each: Situation) => (each.detours > 0 ? probably : surely).has(each);
  const traps = situations.filter((situation) => situation.isQuiet && !canReturn(situation));
  // A dialog is not to blame if the page under it has no way back either.
  const trapPages = new Set(traps.flatMap(({ page, layer }) => (layer === undefined ? page : [])));
  return traps
    .filter(({ page, layer }) => layer === undefined || !trapPages.has(page))
    .map(({ page, layer, path }) => ({
      kind: 'dead-end',
      page,
      what: `There is no way back from ${layer === undefined ? `"${page}"` : `the dialog "${layer}" on "${page}"`}.`,
      path,
      doubt: freeValueIn(evidence, page),
    }));
}

/** Gives a reason why a page that the search never saw may still be reachable. */
function doubtAtGate(page: string, evidence: Evidence) {
  const { ledger, search, menu } = evidence;
  const accounts = [...ledger.accounts.values()];
  const gate = accounts.find(
    ({ element, triedBy }) => triedBy && literalsIn(callbacksOf(element)).includes(page),
  );
  if (gate)
    return search.readers.readBy.get(gate.page)?.get(gate.id)?.size
      ? freeValueIn(evidence, gate.page, gate.id)
      : `the callback of ${about(gate)} may open it`;
  const link = accounts.find(
    (account) =>
      eventsSentBy(account.element).some((event) => 'page' in event && event.page === page) &&
      neverShown(account, evidence)[0]?.doubt,
  );
  if (link) return `${about(link)} may show, and leads to it`;
  const isCounting = [...search.variety.exceeded].some((kind) => kind.startsWith('the context'));
  const source = isCounting && [...ledger.visited].find((each) => mentions(menu, each, page));
  return source && `"${source}" may lead to it with a context that was not tried`;
}

const mentions = (menu: Menu, source: string, page: string) =>
  source !== page &&
  sourceOf(menu, source)
    .split(/\\?["'`]/)
    .includes(page);

export function unreachablePages(evidence: Evidence): Verdict[] {
  const { ledger, menu } = evidence;
  const { plan } = internalsOf(menu);
  const unseen = [...ledger.known].filter((page) => !ledger.visited.has(page));
  const doubts = new Map<string, string>();
  for (const page of unseen) {
    const doubt = doubtAtGate(page, evidence);
    if (doubt) doubts.set(page, doubt);
  }
  for (const [source] of doubts)
    for (const page of unseen)
      if (!doubts.has(page) && mentions(menu, source, page))
        doubts.set(page, `"${source}" may be reached, and names it`);

  const isEngines = (id: string) =>
    plan.pages.some(({ page, owner }) => page.id === id && !isGameOwner(plan, owner));
  return unseen.map((page) => ({
    kind: 'unreachable-page',
    page,
    what: `Nothing leads to "${page}". If the game itself opens it, name it in \`opens\`.${isEngines(page) ? ' It is built in: if your menu has no such page, pass `createMenu` or `omitPages`.' : ''}`,
    path: [],
    doubt: doubts.get(page),
  }));
}

function neverShown(account: Account, evidence: Evidence): Verdict[] {
  const { page, id, path, wasShown, element } = account;
  const { type, visibleWhen: when, hidden, open } = element;
  if (wasShown || hidden || (!when && type !== 'modal')) return [];
  const verdict = (why: string, doubt?: Verdict['doubt']): Verdict[] => [
    { kind: 'never-shown', page, what: `${about(account)} never shows: ${why}.`, path, doubt },
  ];
  if (typeof when === 'object') {
    const source = evidence.ledger.accounts.get(`${page} ${when.id}`)?.element;
    if (!evidence.ledger.idsByPage.get(page)?.has(when.id)) return [];
    return verdict(
      `"${when.id}" is never ${JSON.stringify(when.is)}`,
      source?.load && !source.store && 'the game gives that value',
    );
  }
  if (when) {
    const readsValues = (evidence.search.readers.readBy.get(page)?.get(id)?.size ?? 0) > 0;
    return verdict(
      'its visibleWhen is never true',
      readsValues ? freeValueIn(evidence, page, id) : "it depends on the game's own state",
    );
  }
  if (open !== undefined)
    return verdict('its `open` is never true', "it depends on the game's own state");
  const isModPage = !internalsOf(evidence.menu).plan.pages.some((each) => each.page.id === page);
  const isNamed = accountsOn(evidence, page).some((other) =>
    literalsIn(callbacksOf(other.element)).includes(id),
  );
  return verdict('nothing opens it', (isModPage || isNamed) && 'code may open it');
}

function withoutEffect(account: Account, evidence: Evidence): Verdict[] {
  const { page, id, element, triedBy: path, hadEffect } = account;
  const { type, load, store, onChange, onPress, draft, setting } = element;
  if (!path) return [];
  const verdict = (why: string, doubt?: Verdict['doubt']): Verdict[] => [
    { kind: 'no-effect', page, what: `${about(account)} ${why}.`, path, doubt },
  ];
  const isRead = [...(evidence.search.readers.readBy.get(page) ?? [])].some(
    ([reader, ids]) =>
      ids.has(id) && evidence.ledger.accounts.get(`${page} ${reader}`)?.element.onPress,
  );
  if (draft && (setting ?? store) && !evidence.ledger.appliedOn.has(page) && !isRead)
    return verdict('is a draft, but nothing sends page.apply');
  if (hadEffect) return [];
  if (load)
    return verdict(
      store
        ? 'never changes: its load does not give what its store took'
        : 'never changes: it has a load, but no store',
      (onChange || /^async|\.then|Promise/.test(String(store))) && 'the change may come later',
    );
  if (type !== 'button' || onPress) return [];
  const types = eventsSentBy(element).map((event) => event.type);
  if (types.length === 0) return verdict('does nothing: it has no send and no onPress');
  return verdict(
    `does nothing: no state takes ${types.join(' or ')} while it shows`,
    types
      .map((each) => evidence.charts.doubtAbout(each, evidence.search.variety.exceeded))
      .find(Boolean),
  );
}

function unknownNames(account: Account, { ledger, search, menu }: Evidence): Verdict[] {
  const { page, id, element, path, triedBy = path } = account;
  const ids = ledger.idsByPage.get(page) ?? new Set();
  const { visibleWhen: when, next = {} } = element;
  const named = [
    ...(typeof when === 'object' ? [['visibleWhen', when.id]] : []),
    ...Object.values(next).map((target) => ['next', target]),
    ...[...(search.readers.readBy.get(page)?.get(id) ?? [])].map((read) => ['a callback', read]),
  ];
  // On a fixed page, the menu itself has already reported unknown names in `visibleWhen` and
  // `next`.
  const { registry, resolve } = internalsOf(menu);
  const isAlreadyReported = (property = '') =>
    property !== 'a callback' && isFixed(registry.get(page), resolve(page));
  return named.flatMap(([property, name = '']) =>
    ids.has(name) || isAlreadyReported(property)
      ? []
      : {
          kind: 'unknown-name',
          page,
          what: `In ${about(account)}, ${property} names "${name}", which the page never has.${didYouMean(name, ids)}`,
          path: triedBy,
        },
  );
}

function lostAnchors({ menu, ledger }: Evidence): Verdict[] {
  const { plan } = internalsOf(menu);
  return plan.entries.flatMap(({ entry: { page, before, after, into }, owner }) => {
    const anchor = before ?? after ?? into;
    const ids = ledger.idsByPage.get(page);
    if (anchor === undefined || !ids || ids.has(anchor) || !isGameOwner(plan, owner)) return [];
    const hint = didYouMean(anchor, ids);
    const what = `The feature "${owner}" places its entry by "${anchor}", which "${page}" never has.${hint}`;
    return {
      kind: 'unknown-name',
      page,
      what,
      path: [],
      doubt: !hint && 'it may be meant for another menu',
    };
  });
}

/** These verdicts claim that something never happens, so they hold only after a complete search. */
export function verdictsOnElements(evidence: Evidence): Verdict[] {
  const blanks = evidence.ledger.getBlanks().map(
    (blank): Verdict => ({
      ...blank,
      kind: 'at-odds',
      what: 'The menu has hidden itself, but no scene is running.',
    }),
  );
  return [
    ...[...evidence.ledger.accounts.values()].flatMap((account) =>
      [unknownNames, neverShown, withoutEffect].flatMap((judge) => judge(account, evidence)),
    ),
    ...lostAnchors(evidence),
    ...blanks,
    ...gameOwnedFeatures(evidence.menu).flatMap(evidence.charts.verdictsOn),
  ];
}
