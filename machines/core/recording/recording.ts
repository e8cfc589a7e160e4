import type { AnyEventObject } from 'xstate';
import type { Failure } from '../errors/failure.ts';
import { isObject } from '../json.ts';
import type { CoreView } from '../view.types.ts';

export const RECORDING_FORMAT = 'menu-machines-recording';
export const RECORDING_VERSION = 1;
export const OPTIONAL_PORTS = ['pickFiles', 'audio', 'display', 'mixer', 'fullscreen'] as const;

type Glanced = CoreView & { loading?: { percent: number } | null };

/** Enough of a view to tell where a replay parts from its recording. */
export const glanceAt = ({ stack, hidden, focus, layers, loading }: Glanced) => ({
  stack,
  hidden,
  focus,
  layers: layers.map(({ id }) => id),
  percent: loading?.percent ?? null,
});
export type Glance = ReturnType<typeof glanceAt>;

export type RecordedStep = {
  before?: Glance;
  /** Where this step begins a step of a problem's path: that step in words. */
  says?: string;
} & (
  | { type: 'event'; event: AnyEventObject }
  | { type: 'timer'; name: string }
  | { type: 'report'; service: string; event: AnyEventObject }
  | { type: 'done'; service: string; output?: unknown }
  | { type: 'error'; service: string; failure: Failure }
);

/** All that reached a menu from outside, in order. It holds no save's contents. */
export interface Recording {
  format: typeof RECORDING_FORMAT;
  version: typeof RECORDING_VERSION;
  locales: readonly string[];
  /** The platform's optional ports, which decide what the pages offer. */
  ports: readonly string[];
  /** Whether the platform could quit. Absent means true. */
  canQuit?: boolean;
  steps: readonly RecordedStep[];
  end: Glance;
}

const FIELDS: Record<RecordedStep['type'], string[]> = {
  event: ['event'],
  timer: ['name'],
  report: ['service', 'event'],
  done: ['service'],
  error: ['service', 'failure'],
};

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch (cause) {
    throw new Error(`The recording is not JSON: ${(cause as Error).message}`, { cause });
  }
}

/** Throws, naming the cause, unless `source` is a recording that this release can replay. */
export function readRecording(source: string | object): Recording {
  const data = typeof source === 'string' ? parseJson(source) : source;
  if (!isObject(data) || data.format !== RECORDING_FORMAT)
    throw new Error('This is not a menu-machines recording.');
  if (data.version !== RECORDING_VERSION) {
    throw new Error(
      `The recording is version ${JSON.stringify(data.version)}. This release reads version ${RECORDING_VERSION}.`,
    );
  }
  const missing = ['locales', 'ports', 'steps'].find((field) => !Array.isArray(data[field]));
  if (missing) throw new Error(`The recording has no list of ${missing}.`);
  const isWhole = (step: unknown) =>
    isObject(step) && FIELDS[step.type as RecordedStep['type']]?.every?.((field) => step[field]);
  const broken = (data.steps as unknown[]).findIndex((step) => !isWhole(step));
  if (broken >= 0) throw new Error(`Step ${broken + 1} of the recording is damaged.`);
  return data as unknown as Recording;
}
