import { toFailure } from '../../../core/errors/failure.ts';
import { isSame, own } from '../../../core/json.ts';
import { haveSameBytes } from '../format/index.ts';
import type { Earned } from '../player/index.ts';
import type { Conflicts } from './conflicts.ts';
import { digestOf } from './digest.ts';
import type { Downloads } from './downloads.ts';
import { mergeEarned } from './earnings.ts';
import type { Head } from './heads.ts';
import type { Base } from './ledger.ts';
import { createPlacer } from './places.ts';
import { baseFor, type Step, type StepOf, stepFor } from './plan.ts';
import { forEachSave, type Round } from './round.ts';
import { deleteLoose, sendChanges, settleAttempts } from './uploads.ts';

/** What the device had as the round began. */
export interface Holdings {
  heads: ReadonlyMap<string, Head>;
  earned: Earned;
  /** The files of `earned` that cannot be read. */
  damaged: string[];
}

export interface Surroundings {
  downloads: Downloads;
  conflicts: Conflicts;
  isInPlay(file: string): Promise<boolean>;
  updateEarned(change: (earned: Earned) => Earned): Promise<Earned>;
}

type Incoming = StepOf<'download'> & { data: Blob };

const only = <Kind extends Step['do']>(steps: readonly Step[], ...kinds: Kind[]) =>
  steps.filter((step): step is StepOf<Kind> => kinds.some((kind) => kind === step.do));

function planOf({ catalogue, ledger, device }: Round, { heads }: Holdings) {
  const { bases } = ledger.account;
  const listedKeys = Object.entries(catalogue.saves).flatMap(([key, listed]) =>
    listed.object !== null && device.isOurs(key, listed.file) ? key : [],
  );
  const agreedKeys = Object.keys(bases).filter((key) => !own(catalogue.saves, key)?.object);
  return [...new Set([...heads.keys(), ...listedKeys, ...agreedKeys])].map((key) =>
    stepFor(key, heads.get(key), own(catalogue.saves, key), own(bases, key)),
  );
}

function agree({ ledger }: Round, key: string, base: Base | null) {
  if (base) ledger.account.bases[key] = base;
  else delete ledger.account.bases[key];
}

/** Two versions that differ only in their playing time or picture are not worth a question. */
async function examine(round: Round, step: StepOf<'ask'>, { downloads, conflicts }: Surroundings) {
  const { device, format } = round;
  const theirs = await downloads.fetch(round, step.listed);
  const ours = theirs && (await device.read(step.head));
  if (!ours) return false;
  const isAlike = await format.isSameProgress?.(ours, theirs).catch(() => undefined);
  if (isAlike ?? (await haveSameBytes(ours, theirs))) {
    agree(round, step.key, baseFor(step.listed, step.head.digest));
    return false;
  }
  const error = await format.validate(ours).then(() => undefined, toFailure);
  if (error) round.problems.push({ file: step.head.file, where: 'device', error });
  await conflicts.raise(step, ours, theirs, format);
  return true;
}

/** Resolves false where the save has changed or come into play since it was looked at. */
async function store(
  round: Round,
  step: Incoming | StepOf<'deleteHere'>,
  place: ReturnType<typeof createPlacer>,
) {
  const { device } = round;
  if (step.do === 'deleteHere') {
    const isDeleted = await device.delete(step.head);
    if (isDeleted) agree(round, step.key, null);
    return isDeleted;
  }
  const { key, listed, head, data } = step;
  const at = place(listed, head);
  const isStored = !head
    ? await device.addNew(listed.file, data, listed.modified, at)
    : step.isNewPlaythrough
      ? await device.replace(head, data, listed.modified, at)
      : await device.update(head, data, listed, at);
  if (isStored) agree(round, key, baseFor(listed, await digestOf(data)));
  return isStored;
}

/** Brings the cloud's saves to the device. Resolves true where one has to wait for the scene to end. */
async function receiveSaves(
  round: Round,
  steps: readonly Step[],
  { heads }: Holdings,
  around: Surroundings,
) {
  const { downloads, conflicts, isInPlay } = around;
  downloads.forgetAllBut(only(steps, 'download', 'ask').map(({ listed }) => listed));
  const asked = new Set(only(steps, 'ask').map(({ key }) => key));
  await forEachSave(round, only(steps, 'ask'), async (step) => {
    if (!(await examine(round, step, around))) asked.delete(step.key);
  });
  conflicts.closeAllBut([...asked]);

  const wanted = only(steps, 'download', 'deleteHere');
  const free: typeof wanted = [];
  for (const step of wanted) if (!step.head || !(await isInPlay(step.head.file))) free.push(step);
  const changes: (Incoming | StepOf<'deleteHere'>)[] = only(free, 'deleteHere');
  const inOrder = only(free, 'download').sort((a, b) => a.listed.serial - b.listed.serial);
  await forEachSave(round, inOrder, async (step) => {
    const data = await downloads.fetch(round, step.listed);
    if (data) changes.push({ ...step, data });
  });

  let isWaiting = free.length < wanted.length;
  if (changes.length === 0) return isWaiting;
  const changed = new Set(changes.map(({ key }) => key));
  const place = createPlacer(
    round,
    [...heads].filter(([key]) => !changed.has(key)),
  );
  await round.ledger.check();
  await round.whileStoring((onFile) =>
    forEachSave(round, changes, async (change) => {
      onFile();
      if (!(await store(round, change, place))) isWaiting = true;
      else if (change.do === 'download') downloads.forget(change.listed);
    }),
  );
  return isWaiting;
}

async function receiveEarned(round: Round, holdings: Holdings, around: Surroundings) {
  const { catalogue, ledger } = round;
  const { account } = ledger;
  const isPartial = holdings.damaged.some((file) => !account.madeUpFor?.includes(file));
  const withTheirs = (ours: Earned) => mergeEarned(ours, catalogue, account, isPartial);
  let { earned } = holdings;
  if (!isSame(withTheirs(earned), earned)) {
    await ledger.check();
    await round.whileStoring(async () => {
      earned = await around.updateEarned(withTheirs);
    });
  }
  [account.earned, account.clears] = [catalogue.earned, catalogue.clears];
  if (isPartial) account.madeUpFor = holdings.damaged;
  return earned;
}

/** Makes the device and the cloud agree, as far as they can. Resolves as `receiveSaves` does. */
export async function exchange(round: Round, holdings: Holdings, around: Surroundings) {
  settleAttempts(round.ledger, round.catalogue);
  const steps = planOf(round, holdings);
  for (const { key, base } of only(steps, 'agree')) agree(round, key, base);
  try {
    const earned = await receiveEarned(round, holdings, around);
    const isWaiting = await receiveSaves(round, steps, holdings, around);
    await sendChanges(round, only(steps, 'upload', 'deleteThere'), earned);
    await deleteLoose(round);
    if (round.failures.length > 0) throw round.failures[0];
    return isWaiting;
  } finally {
    await round.ledger.save();
  }
}
