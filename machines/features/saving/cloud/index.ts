import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import { describe, describeAny } from '../../../core/errors/failure.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { memo } from '../../../core/memo.ts';
import type { Remote } from '../../../core/ports.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { SAVES } from '../store/index.ts';
import { watchReturn } from './browser.ts';
import { css } from './css.ts';
import { english } from './english.ts';
import { createScenes } from './scenes.ts';
import { createSyncMachine } from './sync.machine.ts';
import { cloudPage, syncDialogs, syncEntries } from './sync.pages.ts';
import type { CloudSyncOptions, SyncEvent, SyncFields, SyncView } from './sync.types.ts';
import { createSyncer } from './syncer.ts';

export type { CloudSyncOptions, SyncConflict, SyncVersion, SyncView } from './sync.types.ts';

type Snapshot = SnapshotFrom<ReturnType<typeof createSyncMachine>>;

function statusOf(snapshot: Snapshot): SyncView['status'] {
  const { account, hold, conflicts, problems, failure, isOffline } = snapshot.context;
  if (account === null || (hold === 'otherWindow' && !snapshot.hasTag('syncing')))
    return 'signedOut';
  if (snapshot.hasTag('syncing')) return 'syncing';
  if (hold === 'otherAccount') return hold;
  if (conflicts.length > 0) return 'conflict';
  if (isOffline) return 'offline';
  if (failure || problems.length > 0) return 'error';
  return hold === 'scene' ? 'waiting' : 'idle';
}

function viewOf(snapshot: Snapshot, { translate }: MenuState): SyncView {
  const { answers, hold, problems, failure, hasSavesAside, isPutOff } = snapshot.context;
  const conflicts = snapshot.context.conflicts.filter(
    ({ file }) => !answers.some((answer) => 'file' in answer && answer.file === file),
  );
  const isAccountInDoubt = hold === 'otherAccount' && answers.length === 0;
  return {
    status: statusOf(snapshot),
    conflicts,
    problems: problems.map((each) => ({ ...each, error: describe(each.error, translate) })),
    error: describeAny(failure, translate),
    hasSavesAside,
    question: isAccountInDoubt ? 'account' : conflicts.length > 0 ? 'conflict' : null,
    isPutOff,
  };
}

const METHODS = ['get', 'put', 'delete'];

function checkRemote(remote: Remote) {
  if (METHODS.every((name) => typeof Object(remote)[name] === 'function')) return remote;
  throw new TypeError(
    'cloudSync needs a remote with get, put and delete, such as s3Remote() gives.',
  );
}

/**
 * Keeps the player's saves, and what they have earned, the same on all their devices. The game is
 * always played from the device's own store, so nothing waits for the network.
 *
 * @see docs/cloud.md
 * @example
 * cloudSync({ remote });
 */
export function cloudSync(options: CloudSyncOptions): Feature<SyncFields, SyncEvent> {
  const remote = options?.remote;
  const needsAccount = typeof remote === 'function';
  if (!needsAccount) checkRemote(remote);
  return defineFeature({
    id: 'sync',
    machine: createSyncMachine,
    needs: [SAVES],
    strings: english,
    look: { css },
    view: viewOf,
    pages: [cloudPage],
    entries: syncEntries,
    dialogs: syncDialogs,
    setup(tools) {
      const remoteOf = memo((account: string) =>
        checkRemote(needsAccount ? remote(account) : remote),
      );
      const scenes = createScenes(tools);
      const syncer = createSyncer(remoteOf, scenes, tools);
      return {
        helpers: { syncer, needsAccount, watchReturn: watchReturn(tools.platform) },
        start: (menu) => scenes.follow(menu.subscribe),
        stop: syncer.close,
      };
    },
  });
}
