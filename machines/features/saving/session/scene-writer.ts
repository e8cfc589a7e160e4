import { toFailure } from '../../../core/errors/failure.ts';
import type { FileVersion } from '../../../core/ports.ts';
import type { Stage } from '../../loading/stage.ts';
import { encode } from '../format/encode.ts';
import type { Library, OpenSave } from '../saves/library.ts';
import { writeOpenSave } from '../saves/write-open-save.ts';
import type { SaveRequest } from './playthrough.types.ts';
import type { SceneReader } from './scene-reader.ts';

/** A scene's state at one moment. It belongs for good to the save that was open then. */
interface Capture {
  open: OpenSave;
  take: number;
  getData(): Promise<Blob>;
  /** Writes that have waited behind each other all store the newest capture, and share its write. */
  written?: Promise<FileVersion>;
  /** The last of them. One for another file needs a write of its own. */
  request?: SaveRequest;
  abandon: AbortController;
  /** What a level change was carrying at that moment, which is thus the older state. */
  overtook: unknown;
}

/** Holds what must stay out of the playthrough's context: the state on its way into the file. */
export function createSceneWriter(
  stage: Stage,
  library: Library,
  reader: SceneReader,
  onError: (error: unknown) => void,
) {
  let newest: Capture | undefined;
  const underWay = new Set<Capture>();

  function capture(getState?: () => unknown) {
    const { playing: open } = library.held;
    const format = open?.format;
    if (!format) return;
    const taking = reader.take((state) => encode(format, state, onError), getState);
    let data: Promise<Blob> | undefined;
    const getData = () => (data ??= taking.then((finish) => finish()).catch(reader.blameGame));
    newest = {
      open,
      take: ++open.takes,
      getData,
      abandon: new AbortController(),
      overtook: stage.getCarried(),
    };
  }

  function write(request: SaveRequest): Promise<FileVersion> {
    const mine = newest;
    if (!mine) return Promise.reject(new Error('No running scene has anything to save.'));
    const { open, take, getData, abandon } = mine;
    underWay.add(mine);
    if (request.as && request !== mine.request) mine.written = undefined;
    mine.request = request;
    mine.written ??= writeOpenSave(library, open, getData, {
      ...request,
      take,
      signal: abandon.signal,
    }).catch((error: unknown) => {
      mine.written = undefined;
      throw error;
    });
    return mine.written.finally(() => underWay.delete(mine));
  }

  /** Without a scene, what was captured last is all that there is. */
  function takeState() {
    if (!stage.hasEnded()) capture();
  }

  return {
    write,
    takeState,
    /** A large save is let go of as soon as no write waits for it. */
    releaseState() {
      if (newest)
        newest.getData = () => Promise.reject(new Error('This state has been stored already.'));
    },
    takeCarriedState() {
      if (newest?.overtook !== stage.getCarried()) capture(stage.getCarried);
    },
    takeFile(keepsSave: boolean) {
      if (!keepsSave) [library.held.playing, newest] = [library.held.next, undefined];
      library.held.next = undefined;
    },
    abandon() {
      for (const { abandon, open } of underWay) {
        abandon.abort();
        library.stopWaiting(open.file);
      }
      underWay.clear();
      newest &&= { ...newest, written: undefined, abandon: new AbortController() };
    },
    /** Stores the newest state with no chart left to ask the player, so a conflict makes a copy. */
    async finish(request: SaveRequest, takesState: boolean) {
      if (takesState) capture();
      const last = newest;
      if (!last) return;
      await write(request).catch(async (error: unknown) => {
        const { code } = toFailure(error);
        if (code !== 'conflict' && code !== 'not-found') throw error;
        const { file } = await writeOpenSave(library, last.open, last.getData, { resolve: 'copy' });
        onError(new Error(`The save had changed elsewhere, so the scene is stored as "${file}".`));
      });
    },
  };
}
