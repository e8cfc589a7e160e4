import { messageOf } from '../../machines/core/errors/failure.ts';
import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { FeatureItem } from '../../machines/core/feature.types.ts';
import { isSame } from '../../machines/core/json.ts';
import {
  type Glance,
  glanceAt,
  OPTIONAL_PORTS,
  type RecordedStep,
  readRecording,
} from '../../machines/core/recording/recording.ts';
import type { ServiceCall } from '../../machines/core/tooling/instrument.ts';
import { tapsOf } from '../../machines/core/tooling/taps.ts';
import type { MenuView } from '../../machines/core/view.types.ts';
import type { MenuEvent } from '../../machines/core/vocabulary.ts';
import { decodeText } from '../encoding.ts';
import { createMemoryPlatform } from '../memory/index.ts';
import { createScriptedClock, drainMicrotasks } from './clock.ts';
import { menuFor, type ScriptOptions } from './scripted-menu.ts';

export interface Replay {
  /** The view after each step. */
  views: MenuView[];
  /** Where the replay parts from the recording, in words. Empty where it never does. */
  differences: string[];
}

type Waiting = ServiceCall & { resolve?(output: unknown): void; reject?(error: unknown): void };

/**
 * Plays a recording from the inspector on real actors. No service runs: each gives the answer
 * that it gave then. `options` are the game's, without `platform`, `scenes` and `clock`.
 */
export async function replayRecording<Save, Features extends FeatureItem = never>(
  source: string | Uint8Array | object,
  options: Omit<ScriptOptions<Save, Features>, 'seed' | 'ports' | 'scenes' | 'hold'> = {},
): Promise<Replay> {
  const {
    locales,
    ports,
    canQuit = true,
    steps,
    end,
  } = readRecording(source instanceof Uint8Array ? decodeText(source) : source);
  const platform = { ...createMemoryPlatform({ locales }), canQuit: () => canQuit };
  for (const port of OPTIONAL_PORTS) if (!ports.includes(port)) delete platform[port];
  const clock = createScriptedClock();
  const scenes = { load: () => Promise.reject(new Error('A replay loads no scene.')) };
  const menu = menuFor({ ...(options as ScriptOptions<Save>), platform, clock, scenes });
  const waiting = new Set<Waiting>();
  let recorded: object | undefined;

  tapsOf(menu).taps.add({
    // What the game's own listeners send is in the recording already.
    send: (event) => event === recorded,
    call: (call) => new Promise((resolve, reject) => waiting.add({ ...call, resolve, reject })),
    listen: (call) => void waiting.add(call),
  });

  function play(step: RecordedStep) {
    if (step.type === 'timer') return clock.fire(step.name);
    if (step.type === 'event') {
      recorded = step.event;
      return menu.send(step.event as MenuEvent);
    }
    const call = [...waiting].find(({ name, signal }) => name === step.service && !signal.aborted);
    if (!call) throw new Error(`Nothing is waiting for "${step.service}".`);
    if (step.type === 'report') return call.report(step.event);
    waiting.delete(call);
    if (step.type === 'done') call.resolve?.(step.output);
    else call.reject?.(new MenuError(step.failure.code, step.failure.params));
  }

  const replay: Replay = { views: [], differences: [] };
  function compare(when: string, expected: Glance | undefined) {
    const actual = glanceAt(menu.getView());
    if (!expected || isSame(actual, expected)) return;
    replay.differences.push(
      `${when}: recorded ${JSON.stringify(expected)}, replayed ${JSON.stringify(actual)}`,
    );
  }

  menu.start();
  for (const [index, step] of steps.entries()) {
    compare(`Before step ${index + 1}`, step.before);
    try {
      play(step);
    } catch (error) {
      replay.differences.push(`Step ${index + 1}: ${messageOf(error)}`);
    }
    await drainMicrotasks();
    replay.views.push(menu.getView());
  }
  compare('At the end', end);
  menu.stop();
  return replay;
}
