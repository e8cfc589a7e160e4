import type { AnyEventObject } from 'xstate';
import type { Failure } from '../errors/failure.ts';
import { isObject } from '../json.ts';
import type { AnyMenu } from '../menu.types.ts';
import { ownFeaturesOf } from '../tooling/owners.ts';
import type { AnyView } from '../view.types.ts';

export const RECORDING_FORMAT = 'menu-machines-recording';
export const RECORDING_VERSION = 1;
export const OPTIONAL_PORTS = ['pickFiles', 'audio', 'display', 'mixer', 'fullscreen'] as const;

/** Recordings did not always say whether a platform has these. */
export const FURTHER_PORTS = ['copyText', 'systemBack', 'notes', 'oldStorage'] as const;

export const SET_ASIDE = 'setAside';

/** Enough of a menu to tell where a replay parts from its recording. */
export interface Glance {
  stack: readonly string[];
  hidden: boolean;
  focus: string | null;
  layers: string[];
  percent: number | null;
  scene?: string | number | null;
  /** By id, the state of each of the game's own features. */
  states?: Record<string, unknown>;
}

export function glanceAt(menu: AnyMenu): Glance {
  const { stack, hidden, focus, layers, loading, scene }: AnyView = menu.getView();
  return {
    stack,
    hidden,
    focus,
    layers: layers.map(({ id }) => id),
    percent: loading?.percent ?? null,
    scene: scene?.id ?? null,
    states: Object.fromEntries(
      ownFeaturesOf(menu).flatMap(({ id, actor }) =>
        actor ? [[id, actor.getSnapshot().value]] : [],
      ),
    ),
  };
}

/** By name, what each guard that asks the device or the scene has said, in order. */
export type Answers = Record<string, boolean[]>;

export type RecordedStep = {
  before?: Glance;
  /** From this step until the next. */
  answers?: Answers;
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
  /** The further ports that the platform lacked. */
  lacks?: readonly string[];
  /** What the system asked for, which is the default of two settings. */
  access?: { highContrast: boolean; reducedMotion: boolean };
  /** The note that tells Undo what an earlier visit has set aside. */
  setAside?: string;
  /** Before the first step. */
  answers?: Answers;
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

const areAnswers = (answers: unknown = {}) =>
  isObject(answers) && Object.values(answers).every(Array.isArray);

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
  if (!areAnswers(data.answers) || !Array.isArray(data.lacks ?? []))
    throw new Error('The start of the recording is damaged.');
  const isWhole = (step: unknown) =>
    isObject(step) &&
    FIELDS[step.type as RecordedStep['type']]?.every?.((field) => step[field]) &&
    areAnswers(step.answers);
  const broken = (data.steps as unknown[]).findIndex((step) => !isWhole(step));
  if (broken >= 0) throw new Error(`Step ${broken + 1} of the recording is damaged.`);
  return data as unknown as Recording;
}
