import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { isBoundTo } from '../../../core/input/intents.ts';
import { PAUSE } from '../../../core/pages/page-ids.ts';
import type { Press } from '../../../core/ports.ts';
import { checkCount, service } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import type { Address } from '../saves/saves.types.ts';
import type { PlaythroughOffer } from '../session/index.ts';
import { snapshots, storedBy } from '../snapshots/index.ts';
import { familiesIn } from '../store/history/family.ts';
import type { History, Policy } from '../store/history/index.ts';
import type { Repository } from '../store/repository.ts';
import { english } from './english.ts';
import {
  type QuicksaveEvent,
  type QuicksaveNotice,
  quicksaveMachine,
} from './quicksave.machine.ts';

/** For `quicksave`. */
export interface QuicksaveOptions {
  /** How many quicksaves each save has at most. By default 3. */
  keep?: number;
  /** False for a state that is not worth going back to. It is the same condition as autosave's. */
  when?(): boolean;
}

/** The actions `quicksave` and `quickload`, on F5 and F9. Each save has its newest quicksaves beside it. */
export function quicksave({ keep = 3, when }: QuicksaveOptions = {}) {
  checkCount("The quicksave's keep", keep);
  const policy: Policy = {
    kind: 'quicksave',
    skipsSame: false,
    surplusOf: (history) => history.slice(keep),
  };

  const feature: Feature<unknown, QuicksaveEvent, QuicksaveNotice> = defineFeature({
    id: 'quicksave',
    machine: quicksaveMachine,
    needs: ['saves', 'playthrough'],
    claims: ['input.press'],
    strings: english,
    actions: [
      { id: 'quicksave', name: t('quicksave.name'), key: 'F5' },
      { id: 'quickload', name: t('quicksave.load'), key: 'F9' },
    ],
    setup(tools) {
      const { use, delays, getState, hasTag } = tools;
      const [{ source }, { list }] = [use<Repository>('saves'), use<History>('snapshots')];
      const { canTake } = use<PlaythroughOffer>('playthrough');

      /** A scene gets only a quicksave of its own playthrough. */
      async function find(): Promise<Address | null> {
        const { scene, playthrough } = getState();
        const own = playthrough && !playthrough.isLost ? playthrough.file : undefined;
        const [newest] = [...familiesIn(await list('saves', own), source.extension).values()]
          .flatMap(({ snapshots }) => snapshots)
          .filter(({ kind, file }) => kind === 'quicksave' && (!scene || file === own))
          .sort((a, b) => b.time - a.time);
        return newest ? { file: newest.file, from: newest.stored.file } : null;
      }

      /** Quickload also works on a page that ends the level, unless the menu has a use for that control. */
      function isPressFor(action: string, press: Press) {
        const { hidden, scene, stack, bindings } = getState();
        const isBound = (id: string) => isBoundTo(bindings, id, press);
        const isOver = scene !== null && stack.length === 1 && stack[0] !== PAUSE;
        const isTheMenus = Object.keys(bindings).some(
          (id) => id.startsWith('menu.') && isBound(id),
        );
        return isBound(action) && (hidden || (action === 'quickload' && isOver && !isTheMenus));
      }

      return {
        extensions: {
          snapshots: storedBy('save.quicksave', policy, when, tools),
          isDeliberate: (press) => isPressFor('quickload', press),
        },
        actors: { findQuicksave: service((_: undefined) => find()) },
        delays,
        guards: {
          canSave: () => canTake('save.quicksave'),
          isSaving: () => hasTag('saving'),
          isBoundTo: ({ event }, action) => 'press' in event && isPressFor(action, event.press),
        },
      };
    },
  });
  return [snapshots, feature];
}
