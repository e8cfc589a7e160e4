// The plain model of what all windows together have promised the player.
import { isSave, isSnapshot, ownerOf } from './disk.ts';

export const keyOf = (state) => state && `${state.run} ${state.gold}`;

/** Which states Continue may give: the one last acknowledged, or one whose write overlapped with it or came later. */
export function createNewest() {
  let now = 0;
  const writes = [];
  let last;

  return {
    /** A scene has given a state, or a new save is on its way, which no scene's write acknowledges. */
    begun(window, state, isNewSave) {
      const write = { window, state, isNewSave, begunAt: ++now, endedAt: Infinity };
      writes.push(write);
      return write;
    },
    /** Says whether that is the first time that this state of this window is stored. */
    landed(window, state, file) {
      const own = writes.filter(
        (each) => each.window === window && keyOf(each.state) === keyOf(state),
      );
      const write = own.find((each) => !each.file && each.endedAt === Infinity);
      if (write) Object.assign(write, { file: ownerOf(file), landedAt: ++now });
      return write !== undefined;
    },
    /** What a window has closed on goes into a copy, where its save has changed meanwhile. */
    recovered(state, file) {
      if (last && keyOf(last.state) === keyOf(state)) last.file = ownerOf(file);
    },
    acknowledged(window) {
      const own = writes.filter(
        (each) =>
          each.window === window && each.file && !each.isNewSave && each.endedAt === Infinity,
      );
      const write = own.at(-1);
      for (const each of own) each.endedAt = ++now;
      if (write && !write.isVoid) last = write;
    },
    /**
     * Nothing is under way in any window. What a closed one has noted is still to be stored, and so
     * is what waits in those that are `holding` a state.
     */
    cameToRest(noted, holding) {
      const isToCome = ({ window, state, file }) =>
        noted.includes(keyOf(state)) || (!file && holding.includes(window));
      for (const write of writes)
        if (write.endedAt === Infinity && !isToCome(write)) write.endedAt = ++now;
    },
    /** The player or another program has changed what this save holds, or else any save. */
    disturbed(file) {
      if (!file || last?.file === file) last = undefined;
      for (const write of writes) if (write.endedAt === Infinity) write.isVoid = true;
    },
    /** Undefined where nothing is promised. */
    allowed: () =>
      last &&
      writes.filter(({ endedAt }) => endedAt > last.begunAt).map(({ state }) => keyOf(state)),
  };
}

const statesOn = (...shelves) =>
  shelves.flatMap((shelf) => [...shelf.values()].map(({ state }) => keyOf(state)));

export const savedStates = ({ shelves: { saves, deleted } }) =>
  [...saves, ...deleted].flatMap(([file, { state }]) => (isSave(file) ? state : []));

export const storedStates = ({ shelves }) => statesOn(...Object.values(shelves));

/** What the player can get at: each save, with its newest snapshot, and apart from those the previous versions. */
export function versionsOn({ shelves: { saves, deleted, previous } }) {
  const heads = new Map();
  for (const [index, shelf] of [saves, deleted].entries()) {
    for (const [file, { state }] of shelf) {
      if (isSave(file)) heads.set(`${index}/${file}`, { state });
      if (!isSnapshot(file)) continue;
      const [, owner, time] = /^(.+)\.(\d+)[^.]*\.\w+$/.exec(file);
      const key = `${index}/${owner}/newest`;
      if (!(heads.get(key)?.time > Number(time))) heads.set(key, { state, time: Number(time) });
    }
  }
  return {
    heads: [...heads.values()].map(({ state }) => keyOf(state)),
    previous: statesOn(previous),
  };
}

/** Each snapshot whose save is another playthrough's. */
export const strayOn = ({ shelves: { saves } }) =>
  [...saves].flatMap(([file, { state }]) => {
    const owner = isSnapshot(file) && saves.get(ownerOf(file));
    return owner && owner.state.run !== state.run ? file : [];
  });
