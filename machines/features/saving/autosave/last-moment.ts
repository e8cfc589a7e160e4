import type { FeatureTools } from '../../../core/feature.types.ts';
import { type LastMoment, PLAYTHROUGH } from '../session/index.ts';
import { snapshots } from '../snapshots/index.ts';
import type { OpenSave } from '../store/index.ts';
import type { Notes } from './notes.ts';

/** No browser's notes hold more, so a larger save is not even turned into text. */
const LARGEST_NOTE = 10e6;

/** Notes the state of a closing window, and takes the note back once a later state is stored. */
export function createLastMoment(notes: Notes, { use, getState, reportError }: FeatureTools) {
  const history = use(snapshots);
  const playthrough = use(PLAYTHROUGH);
  /** The open save that this window's note is about. */
  let noted: OpenSave | undefined;
  /** The scene whose state was last stored, and its playing time then. */
  let stored: { scene: unknown; played: number } | undefined;
  const now = () => ({ scene: getState().scene, played: playthrough.getPlayed() });
  const isStored = () => stored?.scene === now().scene && stored.played === now().played;

  /** Writes the note if it can. Returns whether the state is safe, should the window close now. */
  function note(open: OpenSave) {
    const { file, revision, last, format, size = 0 } = open;
    if (!format.write.asText || size > LARGEST_NOTE) return isStored();
    try {
      const state = playthrough.read();
      if (state instanceof Promise) {
        state.catch(() => {});
        return isStored();
      }
      const { scene, played } = now();
      const heading = {
        file,
        revision,
        time: Math.max(history.next(), ...notes.all().map(({ heading }) => heading.time + 1)),
        since: last?.time ?? 0,
        seen: last?.seen,
        lastBase: last?.base,
        isPlayed: played > (stored?.scene === scene ? stored.played : 0),
        isSaving: getState().playthrough?.saving,
        isOnNewGame: history.isNewGame(open),
      };
      const text = format.write.asText(state, reportError);
      if (!notes.put({ key: notes.ownKey, heading, text })) return isStored();
      noted = open;
      return true;
    } catch {
      // The autosave that follows meets the same error, and reports it.
      return false;
    }
  }

  const lastMoment: LastMoment = {
    keep(menu) {
      const open = playthrough.getOpen();
      const { scene, playthrough: view } = getState();
      if (!open || !scene?.canSave || view?.isLost) return false;
      const isSafe = playthrough.canTake('autosave.now')
        ? note(open)
        : view?.queue.jobs.length === 0;
      menu.send({ type: 'autosave.now' });
      return isSafe;
    },
    outdate(open) {
      const [earlier, moment, { last }] = [notes.all(), now(), open];
      const isOwnNoteAboutSave = noted === open;
      return () => {
        stored = moment;
        for (const each of earlier) {
          if (each.key === notes.ownKey && isOwnNoteAboutSave) notes.remove(each);
          else if (open.last && open.last !== last) notes.overtake(each, open.last.time);
        }
      };
    },
  };

  /** Removes this window's note, for progress that the player has given up. */
  function drop(file = playthrough.getOpen()?.file) {
    for (const each of notes.all())
      if (each.key === notes.ownKey && each.heading.file === file) notes.remove(each);
  }

  return { lastMoment, drop };
}
