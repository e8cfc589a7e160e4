import { assign, emit, raise } from 'xstate';
import { type Enqueue as EnqueueOf, enqueueActions, setup } from '../chart-setup.ts';
import { isSame, own, pick } from '../json.ts';
import { present } from '../present.ts';
import type { Direction, Intent, Value } from './element.events.ts';
import type { ElementType } from './element.types.ts';
import { bookmark, jumpFrom, type Stop } from './focus-grid.ts';
import type { PagesContext, PagesEvent, PagesNotice, Trail } from './pages.types.ts';
import type { ResolvedElement } from './resolve.ts';
import { destinationOf, layerKey, type PageModel } from './surface.ts';
import { fit, isBind, isField, parseNumber, stepped, takesSideways } from './values.ts';

interface Args {
  context: PagesContext;
  event: PagesEvent;
}

/** One shared empty list, so that a page change does not make the surface look new. */
export const noModals: readonly string[] = [];
const STEPS: Record<Direction, [dx: number, dy: number]> = {
  up: [0, -1],
  down: [0, 1],
  left: [-1, 0],
  right: [1, 0],
};

const intentOf = ({ event }: Args) => (event.type === 'input.intent' ? event.intent : undefined);
const trailOf = ({ context, event }: Args): Trail => ('stack' in event ? event : context);
const entryAt = ({ stack, params }: Trail, depth: number) => [stack.at(depth), params.at(depth)];
const topOf = ({ stack }: Trail) => stack.at(-1) ?? '';
const visitOf = (trail: Trail, params = trail.params.at(-1)) => ({
  page: topOf(trail),
  ...(!isSame(params, {}) && { params }),
});
const addressOf = ({ page, view }: ResolvedElement) => ({ page, id: view.id });
const withValue = (byPage: PagesContext['values'], page: string, id: string, value: Value) => ({
  ...byPage,
  [page]: { ...own(byPage, page), [id]: value },
});

type Enqueue = EnqueueOf<PagesContext, PagesEvent, PagesNotice>;
const withQueue = (act: (enqueue: Enqueue, args: Args) => void) =>
  enqueueActions<PagesContext, PagesEvent, PagesEvent, PagesNotice>((args) =>
    act(args.enqueue, args),
  );

/** How many entries the new stack shares with the one before. */
function keptDepth(args: Args): number {
  const trail = trailOf(args);
  const first = trail.stack.findIndex(
    (_, depth) => !isSame(entryAt(trail, depth), entryAt(args.context, depth)),
  );
  return first < 0 ? trail.stack.length : first;
}

function afterTyping(current: string, text: string): string {
  return text === '\b' ? [...current].slice(0, -1).join('') : current + text;
}

/** The guards and actions of the pages machine, over one menu's pages. */
export function setupPages(model: PageModel) {
  const innermost = ({ context }: Args) => model.surface(context).layers.at(-1);

  /** The element that an event names, or else the focused one, if it takes input right now. */
  function targetOf({ context, event }: Args): ResolvedElement | undefined {
    const surface = model.surface(context);
    const typedInto = event.type === 'element.type' ? context.picker?.id : undefined;
    const id =
      ('id' in event ? event.id : undefined) ??
      typedInto ??
      model.focused(context, surface)?.view.id;
    if (id === undefined) return undefined;
    // A list is changed through its rows, and a picker's owner through the picker.
    const isReachable =
      surface.grid.stops.has(id) || surface.grid.stops.has(`${id}/0`) || context.picker?.id === id;
    return isReachable ? surface.find(id) : undefined;
  }

  function directionOf(args: Args): Direction | undefined {
    const intent = intentOf(args);
    if (intent === 'up' || intent === 'down') return intent;
    if (intent !== 'left' && intent !== 'right') return undefined;
    return (intent === 'left') === model.isMirrored() ? 'right' : 'left';
  }

  function nextStop(args: Args): Stop | undefined {
    const surface = model.surface(args.context);
    const from = model.focused(args.context);
    const direction = directionOf(args);
    if (!from) return undefined;
    return (
      (direction
        ? destinationOf(surface, from, direction)
        : jumpFrom(surface.grid, from, intentOf(args))) ?? from
    );
  }

  /** The tabs that the focus is on or under, or else the first. */
  function tabsFor({ context }: Args) {
    const { tabs } = model.surface(context);
    const line = model.focused(context)?.line ?? 0;
    return tabs.findLast((stop) => stop.line <= line) ?? tabs[0];
  }

  function focusOn(context: PagesContext, stop: Stop | undefined, isDefault?: boolean) {
    const { grid, layers } = model.surface(context);
    const open = layers.map((layer) => layerKey(context, layer));
    const focus = pick(
      context.focus,
      (key) => open.includes(key) || Number(key) <= context.stack.length,
    );
    return {
      focus: stop
        ? { ...focus, [layerKey(context, layers.at(-1))]: bookmark(grid, stop, isDefault) }
        : focus,
    };
  }

  function editedText(args: Args, { view }: ResolvedElement): string {
    const { event } = args;
    const text = 'text' in event ? event.text : '';
    const whole = event.type === 'element.type' ? afterTyping(view.valueText ?? '', text) : text;
    return whole.slice(0, view.maxLength);
  }

  function store(enqueue: Enqueue, { page, view: { id }, element }: ResolvedElement, value: Value) {
    if (!element.setting && !element.load) {
      enqueue.assign(({ context }) => ({ values: withValue(context.values, page, id, value) }));
    }
    enqueue.emit({ type: 'element.stored', page, id, value });
  }

  function change(enqueue: Enqueue, target: ResolvedElement | undefined, wanted: unknown) {
    const value = target && fit(target.element, wanted);
    if (!target || value === undefined || value === target.view.value) return;
    const { page, id } = addressOf(target);
    if (target.element.draft) {
      enqueue.assign(({ context }) => ({ drafts: withValue(context.drafts, page, id, value) }));
    } else {
      store(enqueue, target, value);
    }
    enqueue.emit({ type: 'element.changed', page, id, value });
  }

  /** An action on the event's element. It does nothing where there is none. */
  const onTarget = (act: (enqueue: Enqueue, target: ResolvedElement, args: Args) => void) =>
    withQueue((enqueue, args) => {
      const target = targetOf(args);
      if (target) act(enqueue, target, args);
    });

  const announceBind = (type: 'binding.capture' | 'binding.clear') =>
    onTarget((enqueue, { element }) =>
      enqueue.emit({
        type,
        action: element.action ?? '',
        device: element.type === 'keyBind' ? 'key' : 'pad',
        ...(element.second && { second: true }),
      }),
    );

  const dropDrafts = (context: PagesContext) => ({
    drafts: pick(context.drafts, (page) => page !== topOf(context)),
  });

  return setup({
    types: {} as {
      context: PagesContext;
      events: PagesEvent;
      emitted: PagesNotice;
    },
    guards: {
      means: (args, intent: Intent) => intentOf(args) === intent,
      isOn: (args, type: ElementType) => targetOf(args)?.view.type === type,
      isOnControl: (args) => targetOf(args) !== undefined,
      isOnBind: (args) => isBind(targetOf(args)?.view),
      isOnField: (args) => isField(targetOf(args)?.view),
      storesAsTyped(args) {
        const element = targetOf(args)?.element;
        return element?.type === 'textInput' && element.commit !== 'end';
      },
      isSameField: (args) => targetOf(args)?.view.id === args.context.typing?.id,
      isFromPad: ({ event }) => 'device' in event && event.device === 'pad',
      isDirection: (args) => directionOf(args) !== undefined,
      movesFocus: (args) =>
        directionOf(args) !== undefined || nextStop(args) !== model.focused(args.context),
      switchesTab: (args) => /^tab/.test(intentOf(args) ?? '') && tabsFor(args) !== undefined,
      stepsValue(args) {
        const direction = directionOf(args);
        const view = targetOf(args)?.view;
        if (direction !== 'left' && direction !== 'right') return false;
        if (takesSideways(view)) return view?.type !== 'textInput';
        const stop = model.focused(args.context);
        return view?.type === 'toggle' && !stop?.left && !stop?.right;
      },
      isNewStack: (args) =>
        keptDepth(args) < Math.max(args.context.stack.length, trailOf(args).stack.length),
      hasModal: (args) => innermost(args) !== undefined,
      interceptsBack: ({ context }) => typeof model.definition(context).back === 'function',
      allowsBack: ({ context }) => model.definition(context).back !== false,
      hasLostPicker: (args) => innermost(args)?.view.id !== 'picker',
      hasLostFocus: ({ context }) => {
        const id = model.markOf(context)?.id;
        return id === undefined || id !== model.focused(context)?.view.id;
      },
    },
    actions: {
      announcePage: withQueue((enqueue, args) => {
        const before = args.context;
        const now = trailOf(args);
        if (isSame(entryAt(before, -1), entryAt(now, -1))) return;
        enqueue.emit({ type: 'page.left', ...visitOf(before) });
        enqueue.emit({ type: 'page.entered', ...visitOf(now) });
      }),
      announceUncovered: emit(({ context }) => ({
        type: 'page.uncovered' as const,
        page: topOf(context),
      })),
      followStack: assign((args) => {
        const { focus, values, drafts, lastParams: before } = args.context;
        const { stack, params } = trailOf(args);
        const kept = keptDepth(args);
        const lastParams = {
          ...before,
          ...Object.fromEntries(stack.map((page, depth) => [page, params[depth]])),
        };
        // A page that is shown with other params is about something else, so it loses its values
        // and drafts. Otherwise a page that stays on the stack keeps its drafts.
        const isSameSubject = (page: string) => isSame(before[page] ?? {}, lastParams[page] ?? {});
        return {
          stack,
          params,
          lastParams,
          modals: noModals,
          focus: pick(focus, (key) => Number(key) <= kept),
          values: pick(values, isSameSubject),
          drafts: pick(
            drafts,
            (page) => stack.slice(0, kept).includes(page) && isSameSubject(page),
          ),
        };
      }),
      settleFocus: assign(({ context, event }) => {
        const seen = {
          ...context,
          focus: { ...context.focus, ...('shown' in event && event.shown) },
        };
        const mark = model.markOf(seen);
        return focusOn(context, model.focused(seen), !mark || mark.isDefault);
      }),
      moveFocus: assign((args) => focusOn(args.context, nextStop(args))),
      focusTarget: assign((args) => {
        const stop = model.surface(args.context).grid.stops.get(targetOf(args)?.view.id ?? '');
        return stop ? focusOn(args.context, stop) : {};
      }),
      pressFocused: onTarget((enqueue, { view }) =>
        enqueue.raise({ type: 'element.press', id: view.id }),
      ),
      sendAgain: raise(({ event }) => event),
      press: onTarget((enqueue, target) =>
        enqueue.emit({ type: 'element.pressed', ...addressOf(target) }),
      ),
      submit: onTarget((enqueue, target) =>
        enqueue.emit({ type: 'element.submitted', ...addressOf(target) }),
      ),
      flip: onTarget((enqueue, target) => change(enqueue, target, !target.view.value)),
      changeValue: onTarget((enqueue, target, { event }) =>
        change(enqueue, target, 'value' in event && event.value),
      ),
      stepValue: onTarget((enqueue, target, args) => {
        const by = 'by' in args.event ? args.event.by : directionOf(args) === 'left' ? -1 : 1;
        change(enqueue, target, stepped(target.element, target.view.value, by));
      }),
      switchTab: withQueue((enqueue, args) => {
        const by = (intentOf(args) === 'tabLeft') === model.isMirrored() ? 1 : -1;
        enqueue.raise({ type: 'element.step', id: tabsFor(args)?.view.id ?? '', by });
      }),
      setValue: withQueue((enqueue, { context, event }) => {
        if (event.type !== 'value.set') return;
        change(enqueue, model.resolve(context, event.page).elements.get(event.id), event.value);
      }),
      storeText: onTarget((enqueue, target, args) =>
        change(enqueue, target, editedText(args, target)),
      ),
      holdText: onTarget((enqueue, target, args) =>
        enqueue.assign({ typing: { ...addressOf(target), text: editedText(args, target) } }),
      ),
      commitText: withQueue((enqueue, { context }) => {
        const { typing } = context;
        const field = typing && model.surface(context).find(typing.id);
        enqueue.assign({ typing: null });
        if (!field) return;
        const { type, integer } = field.element;
        change(
          enqueue,
          field,
          type === 'numberInput' ? parseNumber(typing.text, integer) : typing.text,
        );
      }),
      dropText: assign({ typing: null }),
      endTyping: raise({ type: 'element.commit' }),
      applyDrafts: withQueue((enqueue, { context }) => {
        const { page } = model.surface(context);
        enqueue.assign(dropDrafts(context));
        for (const [id, value] of Object.entries(own(context.drafts, page.view.id) ?? {})) {
          const target = page.elements.get(id);
          if (target && value !== undefined) store(enqueue, target, value);
        }
      }),
      dropDrafts: assign(({ context }) => dropDrafts(context)),
      openPicker: assign((args) => ({
        picker: { id: targetOf(args)?.view.id ?? '', isUpperCase: false },
      })),
      closePicker: assign({ picker: null }),
      shift: assign({
        picker: ({ context: { picker } }) =>
          picker && { ...picker, isUpperCase: !picker.isUpperCase },
      }),
      switchLetters: assign({
        picker: ({ context: { picker } }) => picker && { ...picker, isLatin: !picker.isLatin },
      }),
      openModal: assign(({ context, event }) =>
        event.type === 'modal.open'
          ? { modals: [...context.modals.filter((id) => id !== event.id), event.id] }
          : {},
      ),
      closeModal: assign(({ context: { modals }, event }) => {
        const closed = ('id' in event ? event.id : undefined) ?? modals.at(-1);
        return { modals: modals.filter((id) => id !== closed) };
      }),
      dismissModal: withQueue((enqueue, args) => {
        const modal = present(innermost(args));
        enqueue.assign({ modals: args.context.modals.filter((id) => id !== modal.view.id) });
        enqueue.emit({ type: 'modal.dismissed', ...addressOf(modal) });
      }),
      letPageDecide: emit(({ context }) => ({
        type: 'page.intercepted' as const,
        page: model.definition(context).id,
      })),
      exitPage: emit(({ context }) => ({
        type: 'page.exit' as const,
        isRoot: context.stack.length === 1,
      })),
      moveHandle: onTarget((enqueue, target, args) => {
        const { event } = args;
        const [dx, dy] =
          'dx' in event ? [event.dx, event.dy] : present(own(STEPS, intentOf(args) ?? ''));
        enqueue.emit({ type: 'element.moved', ...addressOf(target), dx, dy });
      }),
      askToCapture: announceBind('binding.capture'),
      askToClear: announceBind('binding.clear'),
    },
  });
}
