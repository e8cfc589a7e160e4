import type { Json } from '../../../core/json.ts';
import { type Reporting, service } from '../../../core/service.ts';
import type { Progress, ReadRequest, SceneId, SceneTarget } from './loading.types.ts';
import type { Carrier, Handover, Origin, Stage } from './stage.ts';

export interface SaveEdits<Save = unknown> {
  /** Copies a scene's state for the next level. By default class instances are handed on as they are. */
  copy?(save: Save): Save;
  /** The save as it is once the playthrough has moved on to another scene. */
  moveTo?(save: Save, scene: SceneId): Save;
  /** Adds the results of `levels()` to a save. The summary gives them back as `levels`. */
  withLevels?(save: Save, levels: Json): Save;
}

/** Where saves come from. */
export interface SaveReader<Save = unknown> extends Carrier<Save> {
  read(
    request: ReadRequest & Reporting<Progress>,
    signal: AbortSignal,
    /** The origin of the scene that is still running. */
    inPlay?: Origin,
  ): Promise<Handover<Save> & { target: SceneTarget }>;
  /** What the format can do to a save. Undefined until a save has been read. */
  getFormat(): SaveEdits<Save> | undefined;
}

interface Dependencies<Save> {
  stage: Stage<Save>;
  getReader(): SaveReader<Save> | undefined;
  onError?(error: unknown): void;
}

type Reported<Input> = Input & Reporting<Progress>;

export function stageServices<Save>({ stage, getReader, onError }: Dependencies<Save>) {
  /**
   * Passes an error to `onError` too: the player sees only its message, and the developer needs the
   * error itself.
   */
  const reported = <Result>(work: Promise<Result>, signal: AbortSignal) =>
    work.catch((error: unknown) => {
      if (!signal.aborted) onError?.(error);
      throw error;
    });

  async function readSave(request: Reported<ReadRequest>, signal: AbortSignal) {
    const reader = getReader();
    if (!reader) throw new Error('Loading a save needs saves(), or a platform and a saveFormat.');
    const { target, ...read } = await reader.read(request, signal, stage.getOrigin());
    signal.throwIfAborted();
    stage.handOver(read);
    return target;
  }

  async function loadScene({ report, ...target }: Reported<SceneTarget>, signal: AbortSignal) {
    const loading = stage.load(
      target,
      (progress) => signal.aborted || report({ type: 'loading.progress', progress }),
      getReader(),
    );
    const loaded = await reported(loading, signal);
    return { canSave: Boolean(target.writable && loaded.save) };
  }

  return {
    actors: {
      readSave: service(readSave),
      loadScene: service(loadScene),
      activateScene: service((_: undefined, signal) => reported(stage.activate(), signal)),
    },
    actions: { discardScene: stage.discard, endScene: stage.end },
  };
}
