import type { EventObject } from 'xstate';
import { createGuard } from '../guard.ts';
import type { MenuView } from '../view.types.ts';

interface Dependencies {
  getView(): MenuView;
  /** Brings the machines up to date before anyone is told. */
  settle(): void;
  reportError(error: unknown): void;
}

/**
 * One event can move several actors in turn. Listeners hear of it only when all have settled,
 * so they never see half a change, and never run inside a machine.
 */
export function createPublisher({ getView, settle, reportError }: Dependencies) {
  const subscribers = new Set<(view: MenuView) => void>();
  const listeners = new Map<string, Set<(notice: never) => void>>();
  const notices: EventObject[] = [];
  /** A function to reject each `waitFor` that is still waiting. */
  const waiting = new Set<() => void>();
  let published: MenuView | undefined;
  let depth = 0;
  let nesting = 0;
  let isScheduled = false;

  const attempt = createGuard(reportError)((work: () => unknown) => work());

  function publish() {
    depth++;
    attempt(settle);
    depth--;
    for (let notice = notices.shift(); notice; notice = notices.shift()) {
      for (const listener of [...(listeners.get(notice.type) ?? [])])
        attempt(() => listener(notice as never));
    }
    const view = getView();
    if (view === published) return;
    published = view;
    for (const subscriber of subscribers) {
      // A subscriber has sent an event, and the other subscribers have already had the newer view.
      if (published !== view) return;
      attempt(() => subscriber(view));
    }
  }

  function subscribe(subscriber: (view: MenuView) => void) {
    subscribers.add(subscriber);
    return () => void subscribers.delete(subscriber);
  }

  /** A menu that has stopped gets no new view, so only its last one is tested. */
  const waitFor = (test: (view: MenuView) => unknown, hasStopped: boolean) =>
    new Promise<MenuView>((resolve, reject) => {
      const giveUp = () =>
        finish(() => reject(new Error('The menu stopped before the view came.')));
      const check = (view: MenuView) => test(view) && finish(() => resolve(view));
      const unsubscribe = subscribe(check);
      function finish(answer: () => void) {
        unsubscribe();
        waiting.delete(giveUp);
        answer();
      }
      waiting.add(giveUp);
      check(getView());
      if (hasStopped) giveUp();
    });

  return {
    attempt,
    isBusy: () => depth > 0,
    getNesting: () => nesting,
    listeners,
    batch(change: () => void) {
      depth++;
      try {
        change();
      } finally {
        nesting++;
        if (--depth === 0) publish();
        nesting--;
      }
    },
    /** Publishes a change that did not come through `batch`, such as a service that resolves. */
    schedule() {
      if (depth > 0 || isScheduled) return;
      isScheduled = true;
      void Promise.resolve().then(() => {
        isScheduled = false;
        publish();
      });
    },
    announce(notice: EventObject) {
      if (listeners.has(notice.type)) notices.push(notice);
    },
    subscribe,
    waitFor,
    giveUpWaiting() {
      for (const giveUp of waiting) giveUp();
    },
    on(type: string, listener: (notice: never) => void) {
      const ofType = listeners.get(type) ?? new Set();
      listeners.set(type, ofType.add(listener));
      return () => void ofType.delete(listener);
    },
  };
}

export type Publisher = ReturnType<typeof createPublisher>;
