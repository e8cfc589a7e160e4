import { defineFeature } from '../../../core/define-feature.ts';
import { type ConflictPolicy, type Refusal, withoutClashes } from './rebind.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { english } from './english.ts';
import { settings } from '../../settings/settings/index.ts';
import { createRebindingMachine, type RebindingEvent, type Target } from './rebinding.machine.ts';
import { OVERLAY } from '../../../core/pages/page-ids.ts';
import { controlsPage, rebindingDialog } from './rebinding.pages.ts';
import { checks } from '../../../core/checks/index.ts';
import { actionsIn } from '../../../core/supplies.ts';
import { linkOn } from '../../../core/pages/parts.ts';

export { rebind, withoutClashes } from './rebind.ts';
export type { Bindable } from './seams.ts';
export type { ConflictPolicy };

export interface RebindingFields {
  /** The binding that is waiting for a press, or whose change was refused. Otherwise null. */
  rebinding:
    | (Target & {
        /** Why the change was refused. Null while the menu waits for a press. */
        refusal: Refusal | null;
      })
    | null;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    rebinding: RebindingEvent;
  }
  interface KnownFields extends RebindingFields {}
  interface KnownPages {
    rebinding: 'Controls';
  }
  interface Delays {
    /** The Controls page waits this long for the key or button to bind. By default 5,000. */
    capture: number;
  }
}

/** The options of `rebinding`. */
export interface RebindingOptions {
  /**
   * What happens when the player binds a control that another action has. `swap` gives that action
   * this one's old control, `replace` unbinds it, and `block` refuses the change and tells the
   * player. By default `swap`.
   */
  conflicts?: ConflictPolicy;
  /**
   * Gives each action a second key, a second pad control and a reset. By default true if any action
   * has a `key2` or a `pad2`.
   */
  detailed?: boolean;
}

/**
 * Adds the Controls page, on which the player binds each action to keys, the mouse and a pad.
 *
 * @see docs/input.md#rebinding
 */
export const rebinding = ({
  conflicts = 'swap',
  detailed,
}: RebindingOptions = {}): Feature<RebindingFields, RebindingEvent> =>
  defineFeature({
    id: 'rebinding',
    machine: createRebindingMachine,
    needs: [settings()],
    claims: ['input.press'],
    strings: english,
    settings: { Bindings: { default: {} } },
    view: ({ value, context: { target, refusal } }) =>
      value === 'idle' ? null : { ...target, refusal },
    supplies: {
      bindings: ({ context }, state) =>
        withoutClashes(actionsIn(state, context.actions), state.settings.Bindings),
    },
    pages: ({ actions }) => [
      controlsPage(actions, detailed ?? actions.some(({ key2, pad2 }) => key2 ?? pad2)),
    ],
    entries: ({ actions }) => [
      linkOn('Settings', 60, 'Controls', 'controls.title'),
      // This dialog lies over every other, since it takes all the keys.
      { page: OVERLAY, order: 90, elements: (state) => [rebindingDialog(actions, state)] },
    ],
    setup: ({ actions, reportError }) => ({
      input: { actions, policy: conflicts },
      start: () => checks?.checkDefaults(actions, reportError),
    }),
  });
