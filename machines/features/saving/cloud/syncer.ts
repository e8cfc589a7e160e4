import { toFailure } from '../../../core/errors/failure.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { isSame, own } from '../../../core/json.ts';
import type { Remote } from '../../../core/ports.ts';
import type { Reporting } from '../../../core/service.ts';
import { formatOf } from '../format/index.ts';
import { createEarnedStore } from '../player/index.ts';
import { isSingle } from '../single/index.ts';
import { SAVES } from '../store/index.ts';
import { createAccounts, putAsideIn, type Turn } from './accounts.ts';
import { BadCatalogue, CATALOGUE, emptyCatalogue, fetchCatalogue } from './catalogue.ts';
import { createConflicts } from './conflicts.ts';
import { createDevice } from './device.ts';
import { createDownloads } from './downloads.ts';
import { exchange, type Holdings } from './exchange.ts';
import { type Entries, type Ledger, openLedger } from './ledger.ts';
import { isConflict, linkTo, Unreachable } from './link.ts';
import type { WhileStoring } from './round.ts';
import type { Scenes } from './scenes.ts';
import type { Answer, Hold, Outcome, Problem, SyncConflict } from './sync.types.ts';

export type Progress =
  | { type: 'sync.updated'; conflicts: readonly SyncConflict[] }
  | { type: 'sync.requesting'; bytes: number }
  | { type: 'sync.storing' | 'sync.stored' | 'sync.admitted' | 'sync.accountLeft' };

export interface Order extends Reporting<Progress> {
  /** Null while signed out, and empty where the game names no account. */
  account: string | null;
  /** The account has yet to be given the device. */
  isSigningIn: boolean;
  answers: readonly Answer[];
  /** The conflicts that the player has been shown. */
  conflicts: readonly SyncConflict[];
  /** Makes no request unless the device has something to send. */
  onlyIfChanged: boolean;
}

/** How often a sync starts over at once because another device or window was quicker. */
const MOST_ROUNDS = 5;
const CHANGES = ['sync.stored', 'sync.accountLeft'];

function hasChanges({ account: { bases, earned } }: Ledger, { heads, ...holdings }: Holdings) {
  const keys = [...heads.keys(), ...Object.keys(bases)];
  return (
    keys.some((key) => heads.get(key)?.digest !== own(bases, key)?.ours) ||
    !isSame(holdings.earned, earned)
  );
}

/** Does the work of the chart `sync`, and holds what must stay out of its context. */
export function createSyncer(
  remoteOf: (account: string) => Remote,
  scenes: Scenes,
  tools: FeatureTools,
) {
  const { platform, getState } = tools;
  const repository = tools.use(SAVES);
  const { isInPlay } = scenes;
  const device = createDevice(repository, { isInPlay, isSingle: () => isSingle(getState()) });
  const [conflicts, downloads] = [createConflicts(repository, device), createDownloads()];
  const accounts = createAccounts(tools, scenes);
  /** An answer counts once, however often its sync starts over. */
  const carriedOut = new WeakSet<Answer>();
  /** The files whose saves have been deleted or overwritten, until the ledger has that. */
  const ended = new Set<string>();
  const untold: Progress[] = [];
  let problems: Problem[] = [];
  let hold: Hold = null;
  let entries: Entries | undefined;
  let last: Promise<unknown> = Promise.resolve();

  function forgetFindings() {
    conflicts.closeAllBut();
    problems = [];
  }

  function markEnded({ account: { bases } }: Ledger) {
    for (const file of ended) {
      const base = own(bases, device.keyOf(file));
      if (base) base.hasEnded = true;
    }
  }

  async function storeEnded() {
    const ledger = await openLedger(platform.saves, tools.reportError);
    markEnded(ledger);
    await ledger.save();
  }

  async function look(ledger: Ledger): Promise<Holdings> {
    markEnded(ledger);
    const { heads, digests } = await device.look(ledger.entries.digests);
    ledger.entries.digests = digests;
    const damaged: string[] = [];
    const earned = await createEarnedStore(platform, (file) => damaged.push(file)).read();
    return { heads, earned, damaged };
  }

  const storingFor =
    ({ report }: Order, signal: AbortSignal): WhileStoring =>
    async (work) => {
      function onFile() {
        signal.throwIfAborted();
        report({ type: 'sync.storing' });
      }
      onFile();
      try {
        await work(onFile);
      } finally {
        await repository.settle();
        report({ type: 'sync.stored' });
      }
    };

  async function carryOut(answer: Answer, order: Order, turn: Turn) {
    if (carriedOut.has(answer)) return;
    carriedOut.add(answer);
    if (answer.type === 'sync.changeAccount') return accounts.answer(answer.saves, turn);
    if (answer.type === 'sync.takeBack') return accounts.takeBack(turn);
    await look(turn.ledger);
    await turn.whileStoring(() => conflicts.resolve(answer, order.conflicts, turn.ledger));
  }

  async function round(order: Order, signal: AbortSignal): Promise<Hold> {
    const { account, isSigningIn, report } = order;
    // The ledger is read first, so that neither side can be older than what it says of them.
    const ledger = await openLedger(platform.saves, tools.reportError);
    entries = ledger.entries;
    function onLeft() {
      forgetFindings();
      report({ type: 'sync.accountLeft' });
    }
    const turn = { ledger, whileStoring: storingFor(order, signal), onLeft };
    const refusal = await accounts.admit(account, isSigningIn, turn);
    if (!refusal) report({ type: 'sync.admitted' });
    if (refusal || account === null) {
      forgetFindings();
      return refusal;
    }

    for (const answer of order.answers) await carryOut(answer, order, turn);
    // Any write may have put an end to one of these.
    const isUnsettled = problems.length + conflicts.list().length > 0;
    if (conflicts.list().length > 0) {
      await conflicts.update((await look(ledger)).heads, await formatOf(repository.source));
      report({ type: 'sync.updated', conflicts: conflicts.list() });
    }
    if (order.onlyIfChanged && !isUnsettled && !hasChanges(ledger, await look(ledger))) return null;

    const link = linkTo(platform.remote ?? remoteOf(account), signal, (bytes) =>
      report({ type: 'sync.requesting', bytes }),
    );
    const found = await fetchCatalogue(link);
    const doubt = await accounts.recognise(found?.catalogue.id ?? null, account !== '', turn);
    if (doubt) return doubt;
    const holdings = await look(ledger);
    await ledger.check();

    problems = [];
    const isWaiting = await exchange(
      {
        ...turn,
        link,
        device,
        format: await formatOf(repository.source),
        catalogue: found?.catalogue ?? emptyCatalogue(ledger.account.id),
        revision: found?.revision ?? null,
        seen: ledger.account.serial,
        problems,
        failures: [],
      },
      holdings,
      { downloads, conflicts, isInPlay, updateEarned: createEarnedStore(platform).update },
    );
    return isWaiting ? 'scene' : null;
  }

  /** The chart no longer listens to a sync that it has given up, so the next one tells it what has changed. */
  function reporterFor(order: Order, signal: AbortSignal) {
    function report(event: Progress) {
      if (!signal.aborted) order.report(event);
      else if (CHANGES.includes(event.type)) untold.push(event);
    }
    for (const event of untold.splice(0)) report(event);
    return report;
  }

  async function sync(
    order: Order,
    signal: AbortSignal,
    roundsLeft = MOST_ROUNDS,
  ): Promise<Outcome> {
    let error: unknown;
    try {
      signal.throwIfAborted();
      hold = await round(order, signal);
    } catch (thrown) {
      if (isConflict(thrown) && roundsLeft > 1)
        return sync({ ...order, onlyIfChanged: false }, signal, roundsLeft - 1);
      if (thrown instanceof BadCatalogue)
        problems = [{ file: CATALOGUE, where: 'cloud', error: toFailure(thrown.cause) }];
      else error = thrown;
    }
    const failure = error === undefined ? null : toFailure(error);
    const isOffline = error instanceof Unreachable;
    return {
      conflicts: conflicts.list(),
      problems: [...problems],
      hold,
      hasSavesAside: entries !== undefined && putAsideIn(entries).length > 0,
      failure,
      isOffline,
    };
  }

  return {
    /** Never rejects. A sync that was given up on ends its work on the store before the next begins. */
    sync(order: Order, signal: AbortSignal): Promise<Outcome> {
      const done = last.then(() => sync({ ...order, report: reporterFor(order, signal) }, signal));
      last = done;
      return done;
    },
    /** This needs no network. If it fails, the two playthroughs share a history on other devices. */
    noteEnd(file: string) {
      ended.add(file);
      last = last
        .then(storeEnded)
        .catch(() => {})
        .then(() => ended.delete(file));
    },
    forgetRefusals: downloads.forgetRefusals,
    close: forgetFindings,
  };
}

export type Syncer = ReturnType<typeof createSyncer>;
