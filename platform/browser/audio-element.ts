// Web Audio may not read a file from disk, or from another origin. An <audio> element may play it.

/** Rejects where the element cannot play the file either. */
export const loadElement = (url: string) =>
  new Promise<HTMLAudioElement>((resolve, reject) => {
    const element = new Audio(url);
    element.onloadedmetadata = () => resolve(element);
    element.onerror = () => reject(new Error('The file is missing, or is no sound.'));
  });

export interface Output {
  /** From 0 to 1. */
  getLevel(): number;
  isSuspended(): boolean;
  /** Each of these is called at a change of the two above, and at each gesture. */
  followers: Set<() => void>;
}

/** Such a sound passes through no bus, so it follows the volumes itself. Returns a way to stop. */
export function playElement(loaded: HTMLAudioElement, loop: boolean, output: Output) {
  const element = Object.assign(new Audio(loaded.src), { loop, onended: stop });

  function follow() {
    element.volume = output.getLevel();
    // iOS ignores `volume`.
    element.muted = output.getLevel() === 0;
    if (output.isSuspended()) element.pause();
    // Before the player's first gesture this rejects, and that gesture tries again.
    else element.play().catch(() => {});
  }

  function stop() {
    output.followers.delete(follow);
    element.pause();
  }

  output.followers.add(follow);
  follow();
  return stop;
}
