import { defineFeature } from '../../core/define-feature.ts';
import type { Feature } from '../../core/feature.types.ts';
import type { Device } from '../../core/input/bindings.ts';
import { OVERLAY } from '../../core/pages/page-ids.ts';
import { linkOn } from '../../core/pages/parts.ts';
import { english } from './english.ts';
import type { ConflictPolicy, Refusal } from './rebind.ts';
import { type RebindingEvent, rebindingMachine } from './rebinding.machine.ts';
import { controlsPage, rebindingDialog } from './rebinding.pages.ts';

export type { ConflictPolicy };

export interface RebindingFields {
  /** A control is being captured, or has been refused. */
  rebinding: { action: string; device: Device; refusal: Refusal | null } | null;
}

declare module '../../core/vocabulary.ts' {
  interface KnownEvents {
    rebinding: RebindingEvent;
  }
  interface KnownFields extends RebindingFields {}
  interface KnownPages {
    rebinding: 'Controls';
  }
  interface Delays {
    /** Capturing a control gives up. 5,000. */
    capture: number;
  }
}

/** The Controls page, on which the player binds each action to a key and a pad control. */
export const rebinding = ({
  conflicts = 'swap',
}: {
  conflicts?: ConflictPolicy;
} = {}): Feature<RebindingFields, RebindingEvent> =>
  defineFeature({
    id: 'rebinding',
    machine: rebindingMachine,
    claims: ['input.press'],
    strings: english,
    settings: { Bindings: { default: {} } },
    view: ({ value, context: { wanted, refusal } }) =>
      value === 'idle' ? null : { action: wanted.action, device: wanted.device, refusal },
    pages: ({ actions }) => [controlsPage(actions)],
    entries: ({ actions }) => [
      linkOn('Settings', 60, 'Controls', 'controls.title'),
      // Over every other dialog, since it takes all the keys.
      { page: OVERLAY, order: 90, elements: (state) => [rebindingDialog(actions, state)] },
    ],
    setup: ({ actions, delays }) => ({ input: { actions, policy: conflicts }, delays }),
  });
