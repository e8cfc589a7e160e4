import type { AnyMenu, Menu } from '../../../machines/core/menu.types.ts';
import type { Element, Page } from '../../../machines/core/pages/element.types.ts';
import type { LiveContent } from '../../../machines/features/mods/mods/index.ts';
import { createBuilder } from './build.ts';
import { BsmlError } from './error.ts';
import { type ParseOptions, parseBsml } from './parse.ts';
import type { Scope } from './scope.ts';
import type { BsmlHandle, Runtime, Widget } from './widget.ts';

/** What importing a `.bsml` file gives. On a hot reload its source changes and its listeners run. */
export interface Markup {
  file: string;
  source: string;
  listeners?: Set<() => void>;
}

export interface ViewOptions extends ParseOptions {
  /** Gives the URL for a `src` or an `icon`. Without one, no picture loads. */
  resolveImage?(source: string): string | undefined;
  /** How many elements macros may expand to. Lists may have ten times as many. By default 10,000. */
  maxElements?: number;
  /** By default `console.warn`. */
  onWarning?(warning: string): void;
}

/** Markup joined to its host. A mod passes it wherever it could pass elements. */
export interface BsmlView extends LiveContent {
  /**
   * Tells the view that one of the host's values has changed. Without a name, any value may have.
   */
  notify(name?: string): void;
  /** `get` finds an element by its `id`, and `tagged` finds elements by their `tags`. */
  get(id: string): BsmlHandle | undefined;
  tagged(tag: string): BsmlHandle[];
  /** The fault in the markup that is showing in place of the page, if any. */
  readonly error: BsmlError | undefined;
  /**
   * Adds the view to a menu as a page, for a game without mods. Returns a function that removes it.
   */
  addTo(menu: AnyMenu, page: Omit<Page, 'elements'>): () => void;
}

/**
 * Joins markup to a host object, which supplies its values and actions. A fault in the markup is
 * never thrown: it shows in place of the view, and goes to the menu's `onError`.
 */
export function bsmlView(
  markup: Markup | string | Uint8Array,
  host: object = {},
  options: ViewOptions = {},
): BsmlView {
  const {
    tags,
    resolveImage = () => undefined,
    maxElements = 10_000,
    onWarning = console.warn,
  } = options;
  const file = typeof markup === 'object' && 'source' in markup ? markup : undefined;
  const refreshers = new Set<() => void>();
  let built: { scope: Scope<Widget>; widgets: Widget[]; all(): Widget[] } | undefined;
  let error: BsmlError | undefined;
  let focus = '';
  let followsFocus = false;
  let isBusy = false;
  let connection: { menu: Menu; fail(error: unknown): void } | undefined;
  /** Errors from a `#post-parse` that rejected before the view had a menu to report them to. */
  const earlyRejections: unknown[] = [];

  /**
   * Catches a fault in the markup, to report it and show it. Errors from the host's own code reach the
   * caller.
   */
  function attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof BsmlError)) throw thrown;
      // A fault in drawing is thrown again at each redraw.
      if (thrown.message === error?.message) return undefined;
      error = thrown;
      connection?.menu.reportError(error);
      return undefined;
    }
  }

  /**
   * Holds back redraws during `work`, so that `act` redraws only once and drawing never triggers a
   * redraw.
   */
  function withoutRedraw<Result>(work: () => Result) {
    const wasBusy = isBusy;
    isBusy = true;
    try {
      return attempt(work);
    } finally {
      isBusy = wasBusy;
    }
  }

  function act<Result>(work: () => Result) {
    const result = withoutRedraw(work);
    if (!isBusy) for (const refresh of refreshers) refresh();
    return result;
  }

  const runtime = {
    tags,
    resolveImage,
    act,
    follow(result: unknown) {
      if (!(result instanceof Promise)) return;
      result.then(
        () => act(() => {}),
        (thrown: unknown) => (connection ? connection.fail(thrown) : earlyRejections.push(thrown)),
      );
    },
    report: (fault: BsmlError) =>
      connection ? connection.menu.reportError(fault) : onWarning(fault.message),
    memory: new Map(),
    modals: [] as string[],
    drawnModals: new Map(),
    hasFocus(id: string) {
      followsFocus = true;
      // The ids of a mod's elements are prefixed with the mod's id.
      return focus === id || focus.endsWith(`/${id}`);
    },
  } as Runtime;

  function build() {
    [built, error] = [undefined, undefined];
    const { root, warnings } = parseBsml(file?.source ?? (markup as string), {
      file: file?.file,
      ...options,
    });
    for (const warning of warnings) onWarning(warning);
    const { all, ...builder } = createBuilder(runtime, maxElements);
    Object.assign(runtime, builder);
    // The host's `#post-parse` may already ask the view for its elements.
    builder.buildHosted([root], host, '', (ready) => {
      built = { ...ready, all };
    });
  }

  /** Built on first use, so that the host can hold the view before its `#post-parse` runs. */
  function current() {
    if (!built && !error) withoutRedraw(build);
    return built;
  }

  function draw(): Element[] {
    const [root] = current()?.widgets ?? [];
    runtime.drawnModals.clear();
    const flow = root?.drawChildren([root]) ?? [];
    return [...flow, ...runtime.modals.flatMap((id) => runtime.drawnModals.get(id) ?? [])];
  }

  const view: BsmlView = {
    elements() {
      const elements = withoutRedraw(draw);
      return error
        ? [{ type: 'text', id: 'error', variant: 'error', name: error.message }]
        : (elements ?? []);
    },
    connect(menu, refresh, fail = menu.reportError) {
      connection = { menu, fail };
      if (error) menu.reportError(error);
      for (const thrown of earlyRejections.splice(0)) fail(thrown);
      const reload = () => void act(build);
      const unsubscribe = menu.subscribe((next) => {
        const hasMoved = focus !== (next.focus ?? '');
        focus = next.focus ?? '';
        if (hasMoved && followsFocus) refresh();
      });
      refreshers.add(refresh);
      file?.listeners?.add(reload);
      current();
      return () => {
        unsubscribe();
        refreshers.delete(refresh);
        file?.listeners?.delete(reload);
      };
    },
    addTo(menu, page) {
      const handle = menu.pages.add({ ...page, elements: view.elements });
      const disconnect = view.connect(menu as Menu, handle.refresh);
      return () => {
        disconnect();
        menu.pages.remove(page.id);
      };
    },
    emit: (event) => act(() => current()?.scope.emit(event)),
    notify: (name) =>
      act(() =>
        current()
          ?.all()
          .forEach((widget) => void widget.behaviour.notify?.(name)),
      ),
    get: (id) =>
      current()?.scope.widgets.find(({ node }) => node.attributes.id?.text === id)?.handle,
    tagged: (tag) =>
      current()
        ?.scope.tagged(tag)
        .map(({ handle }) => handle) ?? [],
    get error() {
      current();
      return error;
    },
  };
  return view;
}
