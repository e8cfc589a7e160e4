const FRAME = /(?:\(|at |@)((?:\w+:\/\/)?[^\s()]+?)(?:\?[^:]*)?:(\d+):(\d+)\)?$/;
const LIBRARY = /^node:|\/node_modules\//;

const framesOf = (error: unknown) =>
  String(Object(error).stack ?? '')
    .split('\n')
    .flatMap((line) => {
      const [, file, row, column] = FRAME.exec(line.trim()) ?? [];
      return file ? `${file.replace(/^file:\/\//, '')}:${row}:${column}` : [];
    });

/** Undefined where the engine has been bundled with the game. */
const engineRoot = /^(.*)machines[\\/]core[\\/]tooling[\\/]/.exec(
  framesOf(new Error())[0] ?? '',
)?.[1];

const isEngines = (frame: string) =>
  engineRoot !== undefined &&
  frame.startsWith(engineRoot) &&
  /^(machines|platform|ui|index)\b/.test(frame.slice(engineRoot.length));

/** An error, and the errors that caused it. */
export function causesOf(error: unknown): unknown[] {
  const chain = new Set([error]);
  for (const each of chain) if (Object(each).cause !== undefined) chain.add(Object(each).cause);
  return [...chain];
}

/** The file and line of the game's own code that an error came from, if its stack has one. */
export function gameFrameOf(error: unknown): string | undefined {
  const frames = framesOf(causesOf(error).findLast((each) => each instanceof Error));
  // Below the kit lies only the test that called it.
  const end = frames.findIndex((frame) => isEngines(frame) && /[\\/]testing[\\/]/.test(frame));
  const frame = frames
    .slice(0, end < 0 ? undefined : end)
    .find((each) => !LIBRARY.test(each) && !isEngines(each));
  const folder = `${globalThis.process?.cwd?.()}/`;
  return frame?.startsWith(folder) ? frame.slice(folder.length) : frame;
}
