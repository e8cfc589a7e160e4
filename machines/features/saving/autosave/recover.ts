import type { FeatureTools } from '../../../core/feature.types.ts';
import type { Shelf } from '../../../core/ports.ts';
import { snapshots as snapshotsFeature } from '../snapshots/index.ts';
import type { History, Policy, Repository } from '../store/index.ts';
import { baseOf, baseOfData, SAVES, timeOf } from '../store/index.ts';
import type { Note, Notes } from './notes.ts';

/**
 * Stores the state that a window closed on. It becomes the newest progress, unless other progress
 * has been made since. The state is not validated, as a game that cannot read it today may be able
 * to tomorrow.
 */
async function recover(
  repository: Repository,
  history: History,
  policy: Policy,
  { heading, text }: Note,
) {
  const { file, revision, since, seen, time, lastBase, isPlayed, isOnNewGame, overtakenAt } =
    heading;
  const [{ store, source }, data] = [repository, new Blob([text])];
  const times = (await history.list('saves')).map((each) => timeOf(each, source.extension));
  await history.clearName(file);
  const family = await history.look(file);
  const { snapshots } = family;
  const save = await store.read('saves', file).catch(() => undefined);
  // A save that cannot be read may have changed too.
  const hasChanged = family.save !== undefined && save?.revision !== revision;

  // The state that the window had last loaded or stored tells whether the game was played, or only
  // left open.
  const read = (shelf: Shelf, name: string) =>
    store.read(shelf, name).then(
      ({ data }) => data,
      () => undefined,
    );
  const own = snapshots.find(({ stored }) => baseOf(stored) === lastBase);
  // What the window has written over since is no twin, as a game can return to an earlier state.
  const known = hasChanged ? [save?.data, await read('previous', file)] : own ? [] : [save?.data];
  const current = snapshots.filter(
    (each, index) => each === own || (index === 0 && each.time > since),
  );
  for (const { stored } of current) known.push(await read('saves', stored.file));
  // Another window may have deleted the save meanwhile.
  for (const stored of family.save ? [] : await history.list('deleted'))
    if (baseOf(stored) === lastBase) known.push(await read('deleted', stored.file));
  let hasMovedOn = isPlayed;
  for (const state of known) {
    if (await history.isSameProgress(state, data)) {
      // The window's last save has landed, but closing may have cut off its mark.
      if (heading.isSaving && !hasChanged && state === save?.data)
        repository.noteWrite(file, since);
      return repository.settle();
    }
    hasMovedOn ||= state && (await baseOfData(state)) === lastBase;
  }

  const wasLeftBehind = !hasMovedOn && (hasChanged || snapshots.some((each) => each.time > since));
  // A time in the future belongs to a write from before the clock was put back.
  const isOvertaken =
    overtakenAt !== undefined || times.some((each) => each > time && each <= Date.now());
  const latest = Math.min(wasLeftBehind ? since : time, (overtakenAt ?? Infinity) - 1);
  const at = wasLeftBehind || isOvertaken ? latest : history.next(time);

  if (hasChanged) {
    // The changed save may belong to another playthrough by now, so the state becomes a new save.
    await repository.add(file, data, { at, modified: Math.min(at, Date.now()) });
    return repository.settle();
  }
  const base = family.save && baseOf(family.save);
  const label = { time: at, base, isOnNewGame, isDeadEnd: hasMovedOn && overtakenAt !== undefined };
  await history.add(await history.markDeadEnd(family, seen, at), data, label, policy);
}

/**
 * Stores the states that windows have closed on, oldest first. A note stays if the store is not
 * durable.
 */
export function createRecovery(notes: Notes, policy: Policy, { use, getState }: FeatureTools) {
  const [repository, history] = [use(SAVES), use(snapshotsFeature)];
  /** The time of each window's note when it was last tried. */
  const tried = new Map<string, number>();
  const isNew = ({ key, heading }: Note) => key !== notes.ownKey && tried.get(key) !== heading.time;

  async function store(note: Note) {
    await repository.inTurn(note.heading.file, () => recover(repository, history, policy, note));
    if ((await repository.store.isDurable?.()) ?? true) notes.remove(note);
  }

  return {
    hasNotes: () => notes.all().length > 0,
    isDue: () => notes.all().some(isNew),
    async run() {
      // While its scene runs, this window's own note is only a stand-in for an autosave.
      const due = notes.all().filter((note) => isNew(note) || !getState().scene);
      for (const { key, heading } of due) tried.set(key, heading.time);
      // A note that fails stays for the next start, and holds up no other note.
      const errors: unknown[] = [];
      for (const note of due) await store(note).catch((error) => errors.push(error));
      if (errors.length > 0) throw errors[0];
    },
  };
}

export type Recovery = ReturnType<typeof createRecovery>;
