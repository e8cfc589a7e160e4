import { checkSize } from '../../../core/bytes.ts';
import { toFailure } from '../../../core/errors/failure.ts';
import { isSame, own, pick } from '../../../core/json.ts';
import type { Earned } from '../player/index.ts';
import { savedAt } from '../store/index.ts';
import { CATALOGUE, type Catalogue, keyOfObject, textOf } from './catalogue.ts';
import { digestOfText } from './digest.ts';
import { clearsFor } from './earnings.ts';
import type { Attempt, Ledger } from './ledger.ts';
import { isConflict } from './link.ts';
import { baseFor, type StepOf } from './plan.ts';
import { forEachSave, type Round } from './round.ts';

type Change = StepOf<'upload' | 'deleteThere'>;

/** The catalogue is written after so many saves, so that a first sync gets on over a poor line. */
const BATCH = 50;
/** While the server refuses every write, the ledger must not grow without end. */
const [MOST_ATTEMPTS, MOST_LOOSE] = [20, 1000];

/** Takes in what the catalogue says about this device's earlier writes. */
export function settleAttempts({ account, entries }: Ledger, catalogue: Catalogue) {
  const landed = account.attempts.find(({ id }) => id === own(catalogue.writes, entries.device));
  if (landed) {
    account.bases = pick({ ...account.bases, ...landed.bases }, (_, base) => base !== null);
    [account.earned, account.clears] = [landed.earned, landed.clears];
  }
  // A write over the present catalogue may still be on its way.
  account.attempts = account.attempts.filter(({ over }) => over >= catalogue.serial);
  account.cloud = catalogue.serial > 0 ? catalogue.id : null;
  account.serial = catalogue.serial;
}

function noteLoose({ ledger: { account }, catalogue }: Round, objects: readonly string[]) {
  const others = account.loose.filter(({ object }) => !objects.includes(object));
  const noted = objects.map((object) => ({ object, over: catalogue.serial }));
  account.loose = [...others, ...noted].slice(-MOST_LOOSE);
}

/** Deletes the objects that this device has replaced, or has uploaded in vain. */
export async function deleteLoose(round: Round) {
  const { link, catalogue, ledger } = round;
  const listed = new Set(Object.values(catalogue.saves).map(({ object }) => object));
  const due = ledger.account.loose.filter(({ over }) => over < catalogue.serial);
  // An object that stays costs only room, so the sync has not failed. The next one tries again.
  await forEachSave({ ...round, failures: [] }, due, async (each) => {
    if (!listed.has(each.object)) await link.delete(keyOfObject(each.object));
    ledger.account.loose = ledger.account.loose.filter((other) => other !== each);
  });
}

/** The same upload always gets the same name, so that trying it again leaves nothing behind. */
const objectFor = ({ ledger, catalogue }: Round, { key, head }: StepOf<'upload'>) =>
  digestOfText([ledger.entries.device, catalogue.id, catalogue.serial, key, head.digest].join());

/** Resolves false for a save that has changed again, or that another device would refuse. */
async function upload(round: Round, step: StepOf<'upload'>) {
  const { link, device, format, ledger } = round;
  const data = await device.read(step.head);
  if (!data) return false;
  try {
    checkSize(data.size, format);
    await format.validate(data);
  } catch (error) {
    round.problems.push({ file: step.head.file, where: 'device', error: toFailure(error) });
    // The cloud's version may now be the only sound one, so deleting this file must not delete it.
    delete ledger.account.bases[step.key];
    return false;
  }
  // Only an earlier try of this very upload can have taken the name.
  await link.put(keyOfObject(objectFor(round, step)), data, null).catch((error: unknown) => {
    if (!isConflict(error)) throw error;
  });
  return true;
}

/** The catalogue with these changes, and what both sides agree on once it has landed. */
function withChanges(round: Round, changes: readonly Change[], earned: Earned) {
  const { catalogue, ledger } = round;
  const clears = clearsFor(earned, catalogue);
  const next = { ...catalogue, saves: { ...catalogue.saves }, earned, clears };
  const bases: Attempt['bases'] = {};
  for (const change of changes) {
    const serial = ++next.serial;
    const listed = change.do === 'upload' && {
      serial,
      since: change.since ?? serial,
      file: change.head.file,
      object: objectFor(round, change),
      size: change.head.stored.size,
      digest: change.head.digest,
      kind: change.head.kind,
      seen: round.seen,
      modified: Math.max(0, Math.floor(savedAt(change.head.stored))),
    };
    next.saves[change.key] = listed || { serial, object: null };
    bases[change.key] = listed ? baseFor(listed) : null;
  }
  next.serial++;
  const id = digestOfText(textOf(next));
  next.writes = { ...next.writes, [ledger.entries.device]: id };
  return { next, attempt: { id, over: catalogue.serial, bases, earned, clears } };
}

async function writeCatalogue(round: Round, changes: readonly Change[], earned: Earned) {
  const { link, ledger, catalogue } = round;
  const { next, attempt } = withChanges(round, changes, earned);
  // The reply may never come, so the ledger hears of the write first.
  const others = ledger.account.attempts.filter(({ id }) => id !== attempt.id);
  ledger.account.attempts = [...others, attempt].slice(-MOST_ATTEMPTS);
  noteLoose(
    round,
    changes.flatMap(({ key }) => own(catalogue.saves, key)?.object ?? []),
  );
  await ledger.save();
  round.revision = await link.put(CATALOGUE, new Blob([textOf(next)]), round.revision);
  round.catalogue = next;
  settleAttempts(ledger, next);
}

/** Sends this device's changes, oldest first, so that other devices can tell which is the newest. */
export async function sendChanges(round: Round, all: readonly Change[], earned: Earned) {
  const orderOf = (change: Change) => (change.do === 'upload' ? change.head.order : 0);
  const waiting = all.toSorted((a, b) => orderOf(a) - orderOf(b));
  const failuresBefore = round.failures.length;
  do {
    const batch = waiting.splice(0, BATCH);
    noteLoose(
      round,
      batch.flatMap((each) => (each.do === 'upload' ? objectFor(round, each) : [])),
    );
    await round.ledger.save();
    const ready: Change[] = [];
    await forEachSave(round, batch, async (change) => {
      if (change.do === 'deleteThere' || (await upload(round, change))) ready.push(change);
    });
    if (ready.length > 0 || !isSame(earned, round.catalogue.earned))
      await writeCatalogue(round, ready, earned);
  } while (waiting.length > 0 && round.failures.length === failuresBefore);
}
