import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Controls } from '../../../core/input/controls.ts';
import type { Element } from '../../../core/pages/element.types.ts';
import { MAIN, PAUSE } from '../../../core/pages/page-ids.ts';
import { text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import { type GameplayFields, gameplay } from '../../play/gameplay/index.ts';
import { english } from './english.ts';
import { linkTo } from './link.ts';
import { createPortalMachine } from './portal.machine.ts';
import type { PortalEvent, PortalFields, PortalNotice } from './portal.types.ts';
import { portalRules } from './rules.ts';

export { type PortalMenu, showBreak, showReward } from './ads.ts';
export type { Forbidden, Portal, PortalNews, PortalSink } from './port.ts';

type Snapshot = SnapshotFrom<ReturnType<typeof createPortalMachine>>;

const AD_VIEWS = {
  none: null,
  preparing: 'requested',
  requested: 'requested',
  showing: 'showing',
  late: 'showing',
  pausing: 'showing',
  abandoned: null,
} as const;

function viewOf({ context, value: { ad, sound, room } }: Snapshot): PortalFields['portal'] {
  const { name, forbids, isNearlyFull } = context;
  return {
    name,
    // A portal that has never ended its last advertisement is not asked for another.
    hasAds: context.hasAds && typeof ad === 'string',
    ad: AD_VIEWS[typeof ad === 'string' ? ad : ad.overdue],
    isMuted: sound === 'off',
    forbids,
    isNearlyFull,
    isWarning: typeof room === 'object' && room.short === 'announced',
  };
}

const warning = () => text('nearlyFull', t('portal.nearlyFull'), 'warning');

/** A sign has no control, so it never takes the focus. */
const sign = (id: string, y: number, content: Element): Element => ({
  type: 'screen',
  id,
  variant: 'sign',
  x: 50,
  y,
  elements: [content],
});

/** A stick that drifts a little is not the player. */
const LEAST_TILT = 0.5;

const noticingInput = (controls: Controls, noteInput: () => unknown): Controls => ({
  ...controls,
  press(press) {
    const isTaken = controls.press(press);
    if (!isTaken) noteInput();
    return isTaken;
  },
  tilt(values, source) {
    if (Object.values(values).some((tilt) => tilt >= LEAST_TILT)) noteInput();
    controls.tilt(values, source);
  },
  noteTouch() {
    controls.noteTouch?.();
    noteInput();
  },
});

/**
 * Makes the menu follow the rules of the game portal that its platform is on, such as Poki. It
 * reports loading and play, takes the portal's pause and mute, and shows its advertisements. On any
 * other platform it changes nothing.
 *
 * @see docs/portals.md
 */
export const portal = (): Feature<PortalFields & GameplayFields, PortalEvent, PortalNotice> =>
  defineFeature({
    id: 'portal',
    machine: createPortalMachine,
    needs: [gameplay()],
    brings: [portalRules],
    claims: ['gameplay.resume'],
    strings: english,
    view: viewOf,
    entries: [MAIN, PAUSE, 'Saves'].map((page) => ({
      page,
      order: -5,
      cached: true,
      elements: ({ portal }: PortalFields) => [portal.isNearlyFull && warning()],
    })),
    dialogs: ({ portal, hidden }) => [
      portal.ad === 'requested' && sign('adSign', 50, text('adSign/text', t('loading.label'))),
      portal.isWarning && hidden && sign('roomSign', 85, warning()),
    ],
    setup({ platform, reportError }) {
      const link = linkTo(platform.portal, reportError);
      return {
        helpers: link,
        wrapControls: (controls) => noticingInput(controls, link.noteInput),
        stop: (snapshot) => snapshot.matches({ play: 'playing' }) && link.report('stopped'),
      };
    },
  });
