import { createGuard } from '../../../core/guard.ts';
import type { Portal, PortalNews } from './port.ts';
import type { PortalEvent } from './portal.types.ts';

export type FromPortal =
  | {
      type: 'portal.changed';
      change: Partial<
        Pick<Portal, 'name' | 'forbids' | 'awaitsInput'> &
          Record<'hasAds' | 'isMuted' | 'isPaused' | 'isNearlyFull', boolean>
      >;
    }
  | { type: 'portal.adStarted'; id: string }
  | { type: 'portal.adEnded'; id: string; isEarned: boolean }
  | { type: 'portal.input' };

/** Turns the portal's callbacks into events, and keeps its errors from stopping the game. */
export function linkTo(portal: Portal | undefined, reportError: (error: unknown) => void) {
  const guard = createGuard(reportError);
  let tell: ((event: FromPortal) => void) | undefined;
  let isAwaiting = false;
  /** The advertisement that is showing, which outlasts a stop of the menu. */
  let showing: string | undefined;

  return {
    report: guard((news: PortalNews) => portal?.report(news)),
    watch(send: (event: FromPortal) => void) {
      tell = send;
      if (portal) {
        // As an event, the rules are in a recording too, which replays without the portal.
        const { name, forbids, awaitsInput = false } = portal;
        send({ type: 'portal.changed', change: { name, forbids, awaitsInput } });
      }
      if (showing !== undefined) send({ type: 'portal.adStarted', id: showing });
      const stop = guard(() =>
        portal?.watch({
          setHasAds: (hasAds) => send({ type: 'portal.changed', change: { hasAds } }),
          setMuted: (isMuted) => send({ type: 'portal.changed', change: { isMuted } }),
          setPaused: (isPaused) => send({ type: 'portal.changed', change: { isPaused } }),
          setNearlyFull: (isNearlyFull) =>
            send({ type: 'portal.changed', change: { isNearlyFull } }),
          reportError,
        }),
      )();
      return guard(() => {
        tell = undefined;
        stop?.();
      });
    },
    /** An advertisement can start or end after the chart has given it up, so this is no service. */
    async showAd(request: PortalEvent) {
      const { id } = request;
      const reward = request.type === 'portal.reward' ? request.reward : undefined;
      let isEarned = false;
      function onStart() {
        showing = id;
        tell?.({ type: 'portal.adStarted', id });
      }
      try {
        const answer = await portal?.showAd(reward, onStart);
        isEarned = reward !== undefined && answer === true;
      } catch {
        // An advertisement that is blocked or cannot be had is everyday life.
      }
      if (showing === id) showing = undefined;
      tell?.({ type: 'portal.adEnded', id, isEarned });
    },
    /** Presses in play are no events, so only the one that is awaited becomes one. */
    awaitInput() {
      isAwaiting = true;
      return () => {
        isAwaiting = false;
      };
    },
    noteInput: () => isAwaiting && tell?.({ type: 'portal.input' }),
  };
}

export type Link = ReturnType<typeof linkTo>;
