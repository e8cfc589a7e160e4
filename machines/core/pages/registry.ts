import { toFailure } from '../errors/failure.ts';
import { t } from '../text/text.ts';
import type { MenuState } from '../view.types.ts';
import type { Content, Element, Page } from './element.types.ts';
import { type Edits, noEdits } from './expand.ts';
import { type PageMemory, type ResolvedPage, resolvePage } from './resolve.ts';

/** The page whose modals and screens show over every other. It is never on the stack. */
export const OVERLAY = 'Overlay';
export const ROOTS = ['Main', 'Pause'];

export interface PageRecord {
  page: Page;
  edits: Edits;
}

interface Build {
  record: PageRecord;
  memory: PageMemory;
  /** The parts of the state that the build read, and what they were. */
  reads: Map<keyof MenuState, unknown>;
  resolved: ResolvedPage;
  hasLoaders: boolean;
}

const backButton: Element = {
  type: 'button',
  id: 'page.back',
  name: t('back'),
  variant: 'back',
  send: { type: 'input.intent', intent: 'back' },
};

function withBackButton({ page, edits }: PageRecord): Edits {
  const hasNone =
    page.back === false ||
    page.backButton === false ||
    page.id === OVERLAY ||
    ROOTS.includes(page.id);
  return hasNone
    ? edits
    : { ...edits, added: [...edits.added, { element: backButton, place: {} }] };
}

function isCurrent(build: Build, record: PageRecord, memory: PageMemory, state: MenuState) {
  const { values, drafts, typing } = build.memory;
  if (build.record !== record) return false;
  if (values !== memory.values || drafts !== memory.drafts || typing !== memory.typing)
    return false;
  for (const [key, value] of build.reads) if (state[key] !== value) return false;
  return true;
}

function build(
  record: PageRecord,
  memory: PageMemory,
  state: MenuState,
  last?: ResolvedPage,
): Build {
  const reads: Build['reads'] = new Map();
  const watched = new Proxy(state, {
    get(_, key: keyof MenuState) {
      reads.set(key, state[key]);
      return state[key];
    },
  });
  const { id, title = '', elements: content } = record.page;
  const source = {
    id,
    title: typeof title === 'function' ? title(watched) : title,
    content,
    edits: withBackButton(record),
  };
  const resolved = resolvePage(source, memory, watched, last);
  let hasLoaders = false;
  for (const { element } of resolved.elements.values()) hasLoaders ||= element.load !== undefined;
  return { record, memory, reads, resolved, hasLoaders };
}

/** Holds the pages with their callbacks, which have no place in a machine's context. */
export function createRegistry(onError: (error: unknown) => void) {
  const records = new Map<string, PageRecord>();
  const builds = new Map<string, Build>();
  /** The pages that were rebuilt since someone last emptied this. */
  const rebuilt = new Map<string, ResolvedPage>();

  function remember(id: string, next: Build) {
    builds.set(id, next);
    rebuilt.set(id, next.resolved);
    return next.resolved;
  }

  /** A page that throws shows its error in its own place, and Back still works. */
  function buildError(record: PageRecord, memory: PageMemory, state: MenuState, error: unknown) {
    onError(error);
    const { code, params } = toFailure(error);
    const elements: Content = [
      { type: 'text', variant: 'error', name: t(`error.${code}`, params) },
    ];
    const { id } = record.page;
    return {
      ...build({ page: { id, title: id, elements }, edits: noEdits }, memory, state),
      record,
    };
  }

  function get(id: string): PageRecord {
    const record = records.get(id);
    if (record) return record;
    throw new Error(`There is no page "${id}". The pages are: ${[...records.keys()].join(', ')}.`);
  }

  function refresh(id: string) {
    if (records.has(id)) records.set(id, { ...get(id) });
  }

  return {
    rebuilt,
    get,
    refresh,
    has: (id: string) => records.has(id),
    ids: () => [...records.keys()].filter((id) => id !== OVERLAY),
    set: (record: PageRecord) => records.set(record.page.id, record),
    /** Like `set`, but throws and changes nothing where the page cannot be built. */
    setChecked(record: PageRecord, memory: PageMemory, state: MenuState) {
      const { id } = record.page;
      remember(id, build(record, memory, state, builds.get(id)?.resolved));
      records.set(id, record);
    },
    /** Returns a way to undo every change to the pages from now on. */
    checkpoint() {
      const kept = [...records];
      return () => {
        records.clear();
        for (const [id, record] of kept) records.set(id, record);
      };
    },
    delete(id: string) {
      records.delete(id);
      builds.delete(id);
    },
    /** Values behind `load` may have changed while the page was out of sight. */
    reload(id: string) {
      if (builds.get(id)?.hasLoaders) refresh(id);
    },
    resolve(id: string, memory: PageMemory, state: MenuState): ResolvedPage {
      const record = get(id);
      const last = builds.get(id);
      if (last && isCurrent(last, record, memory, state)) return last.resolved;
      try {
        return remember(id, build(record, memory, state, last?.resolved));
      } catch (error) {
        return remember(id, { ...buildError(record, memory, state, error), hasLoaders: true });
      }
    },
  };
}

export type Registry = ReturnType<typeof createRegistry>;
