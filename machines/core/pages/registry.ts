import { messageOf } from '../errors/unknown-error.ts';
import { NO_PARAMS } from '../navigation/navigation.machine.ts';
import { t } from '../text/text.ts';
import type { MenuState } from '../vocabulary.ts';
import { type Reads, watched } from '../watch.ts';
import type { Content, Element, Page } from './element.types.ts';
import { type Addition, type Edits, noEdits } from './expand.ts';
import { isBasePage, OVERLAY } from './page-ids.ts';
import { type PageMemory, type ResolvedPage, resolvePage } from './resolve.ts';

export interface PageRecord {
  page: Page;
  edits: Edits;
}

export interface Build {
  record: PageRecord;
  memory: PageMemory;
  /** The parts of the state that the build read, and what they were. */
  reads: Reads;
  resolved: ResolvedPage;
}

const backButton: Element = {
  type: 'button',
  id: 'page.back',
  name: t('back'),
  variant: 'back',
  send: { type: 'input.intent', intent: 'back' },
};

export const unknownPage = (id: string, known: readonly string[]) =>
  new Error(`There is no page "${id}". The pages are: ${known.join(', ')}.`);

/** Returns the elements that the features put on a page. */
type EntriesOn = (page: Page, state: MenuState) => Addition[];

/** The features' entries, then the live changes, then the Back button. */
function allEdits({ page, edits }: PageRecord, entries: Addition[]): Edits {
  const hasBack = page.back !== false && page.backButton !== false && !isBasePage(page.id);
  const back = hasBack ? [{ element: backButton, place: {} }] : [];
  return { ...edits, added: [...entries, ...edits.added, ...back] };
}

const fieldOf = (name: string, { params = NO_PARAMS }: PageMemory, state: MenuState) =>
  name === 'params' ? params : Reflect.get(state, name);

function isCurrent(build: Build, record: PageRecord, memory: PageMemory, state: MenuState) {
  const { values, drafts, typing } = build.memory;
  if (build.record !== record) return false;
  if (values !== memory.values || drafts !== memory.drafts || typing !== memory.typing)
    return false;
  for (const [name, value] of build.reads) if (fieldOf(name, memory, state) !== value) return false;
  return true;
}

/** Holds the pages with their callbacks, which have no place in a machine's context. */
export function createRegistry(
  entriesOn: EntriesOn,
  onError: (error: unknown, page: Page) => void,
) {
  const records = new Map<string, PageRecord>();
  const builds = new Map<string, Build>();

  /** While a page is being built, the state that notes what the page reads. */
  let seen: MenuState | undefined;

  function build(
    record: PageRecord,
    memory: PageMemory,
    state: MenuState,
    entriesOn: EntriesOn,
  ): Build {
    const reads: Reads = new Map();
    const { id, title = '', elements: content } = record.page;
    const outer = seen;
    seen = watched<MenuState>(reads, (name) => fieldOf(name, memory, state));
    try {
      const source = {
        id,
        title: typeof title === 'function' ? title(seen) : title,
        content,
        edits: allEdits(record, entriesOn(record.page, seen)),
      };
      return {
        record,
        memory,
        reads,
        resolved: resolvePage(source, memory, seen, builds.get(id)?.resolved),
      };
    } finally {
      seen = outer;
    }
  }

  function rebuild(record: PageRecord, memory: PageMemory, state: MenuState) {
    const next = build(record, memory, state, entriesOn);
    builds.set(record.page.id, next);
    return next.resolved;
  }

  /** A page that throws shows the error in place of its content, and Back still works. */
  function buildError(record: PageRecord, memory: PageMemory, state: MenuState, error: unknown) {
    onError(error, record.page);
    const elements: Content = [
      { type: 'text', variant: 'error', name: t('error.unknown', { cause: messageOf(error) }) },
    ];
    const { id } = record.page;
    const standIn = { page: { id, title: id, elements }, edits: noEdits };
    const next = build(standIn, memory, state, () => []);
    builds.set(id, { ...next, record });
    return next.resolved;
  }

  function get(id: string): PageRecord {
    const record = records.get(id);
    if (record) return record;
    throw unknownPage(id, [...records.keys()]);
  }

  function refresh(id: string) {
    if (records.has(id)) records.set(id, { ...get(id) });
  }

  return {
    records,
    builds,
    get,
    refresh,
    getSeen: () => seen,
    has: (id: string) => records.has(id),
    ids: () => [...records.keys()].filter((id) => id !== OVERLAY),
    refreshAll: () => [...records.keys()].forEach(refresh),
    add: (page: Page) => records.set(page.id, { page, edits: noEdits }),
    /** Throws, and changes nothing, where the page cannot be built. */
    rebuild,
    delete(id: string) {
      records.delete(id);
      builds.delete(id);
    },
    resolve(id: string, memory: PageMemory, state: MenuState): ResolvedPage {
      const record = get(id);
      const last = builds.get(id);
      if (last && isCurrent(last, record, memory, state)) return last.resolved;
      try {
        return rebuild(record, memory, state);
      } catch (error) {
        return buildError(record, memory, state, error);
      }
    },
  };
}

export type Registry = ReturnType<typeof createRegistry>;
