import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { isBoundTo } from '../../../core/input/intents.ts';
import { checkCount, service } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import type { Library } from '../saves/library.ts';
import type { PlaythroughOffer } from '../session/index.ts';
import { snapshots } from '../snapshots/index.ts';
import { entriesIn } from '../snapshots/names.ts';
import { createSnapshotWriter, type Policy, type Taken } from '../snapshots/writer.ts';
import { english } from './english.ts';
import {
  type QuicksaveEvent,
  type QuicksaveNotice,
  quicksaveMachine,
} from './quicksave.machine.ts';

/**
 * The actions `quicksave` and `quickload`, on F5 and F9. Each save has its newest `keep` quicksaves
 * beside it, by default 3.
 */
export function quicksave({ keep = 3 } = {}) {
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
    setup({ use, delays, getState, reportError }) {
      const library = use<Library>('saves');
      const { reader } = use<PlaythroughOffer>('playthrough');
      const writer = createSnapshotWriter(library, reader, policy, reportError);
      let taken: Taken;

      /** A scene gets only a quicksave of its own playthrough. */
      async function find() {
        const { scene, playthrough } = getState();
        const newest = entriesIn(await library.store.list('saves')).find(
          ({ kind, file }) => kind === 'quicksave' && (!scene || file === playthrough?.file),
        );
        return newest ? { file: newest.file, from: newest.from } : null;
      }

      return {
        actors: {
          writeQuicksave: service(async (_: undefined) => taken?.write()),
          findQuicksave: service((_: undefined) => find()),
        },
        delays,
        guards: {
          canSave: () =>
            getState().scene?.canSave === true && library.held.playing?.deletedAs === undefined,
          isBoundTo({ event }, action) {
            const { hidden, bindings } = getState();
            return hidden && 'press' in event && isBoundTo(bindings, action, event.press);
          },
        },
        actions: {
          takeState() {
            taken = writer.take();
          },
          abandonWrite: () => taken?.abandon(),
        },
        stop: (snapshot) =>
          (snapshot.hasTag('writing') || snapshot.context.wantsWrite) && taken?.write(),
      };
    },
  });
  return [snapshots, feature];
}
