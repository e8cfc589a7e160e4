import { createMainMenu } from '../../index.ts';
import { messageOf } from '../../machines/core/errors/failure.ts';
import { MenuError } from '../../machines/core/errors/menu-error.ts';
import { isSame } from '../../machines/core/json.ts';
import {
  type Glance,
  glanceAt,
  OPTIONAL_PORTS,
  type RecordedStep,
  readRecording,
} from '../../machines/core/recording/recording.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import type { ServiceCall } from '../../machines/core/service.ts';
import type { MenuView } from '../../machines/core/view.types.ts';
import type { MenuEvent } from '../../machines/core/vocabulary.ts';
import { decodeText } from '../encoding.ts';
import { createMemoryPlatform } from '../memory/index.ts';
import { createScriptedClock, drainMicrotasks } from './clock.ts';
import type { ScriptOptions } from './scripted-menu.ts';

export interface Replay {
  /** The view after each step. */
  views: MenuView[];
  /** Where the replay parts from the recording, in words. Empty where it never does. */
  differences: string[];
}

type Waiting = ServiceCall & { resolve(output: unknown): void; reject(error: unknown): void };

/**
 * Plays a recording from the inspector on real actors. No service runs: each gives the answer
 * that it gave then. `options` are the game's, without `platform`, `scenes` and `clock`.
 */
export async function replayRecording<Save>(
  source: string | Uint8Array | object,
  {
    createMenu = createMainMenu,
    ...options
  }: Omit<ScriptOptions<Save>, 'seed' | 'ports' | 'scenes' | 'hold'> = {},
): Promise<Replay> {
  const { locales, ports, steps, end } = readRecording(
    source instanceof Uint8Array ? decodeText(source) : source,
  );
  const platform = createMemoryPlatform({ locales });
  for (const port of OPTIONAL_PORTS) if (!ports.includes(port)) delete platform[port];
  const clock = createScriptedClock();
  const scenes = { load: () => Promise.reject(new Error('A replay loads no scene.')) };
  const menu = createMenu({ ...options, platform, clock, scenes });
  const waiting = new Map<string, Waiting>();
  let recorded: MenuEvent | undefined;

  internalsOf(menu).taps.add({
    // What the game's own listeners send is in the recording already.
    send: (event) => event === recorded,
    call: (call) =>
      new Promise((resolve, reject) => waiting.set(call.name, { ...call, resolve, reject })),
  });

  function play(step: RecordedStep) {
    if (step.type === 'timer') return clock.fire(step.name);
    if (step.type === 'event') {
      recorded = step.event;
      return menu.send(step.event);
    }
    const call = waiting.get(step.service);
    if (!call || call.signal.aborted) throw new Error(`Nothing is waiting for "${step.service}".`);
    if (step.type === 'report') return call.report(step.event);
    waiting.delete(step.service);
    if (step.type === 'done') call.resolve(step.output);
    else call.reject(new MenuError(step.failure.code, step.failure.params));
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
