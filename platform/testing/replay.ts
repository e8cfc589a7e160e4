import type { FeatureItem, FieldsOf } from '../../machines/core/feature.types.ts';
import { notesOf, startPlayer } from '../../machines/core/recording/player.ts';
import {
  FURTHER_PORTS,
  glanceAt,
  OPTIONAL_PORTS,
  readRecording,
} from '../../machines/core/recording/recording.ts';
import { createScriptedClock } from '../../machines/core/tooling/scripted-clock.ts';
import type { MenuView } from '../../machines/core/view.types.ts';
import { decodeText } from '../encoding.ts';
import { createMemoryPlatform } from '../memory/index.ts';
import { menuFor, type ScriptOptions } from './scripted-menu.ts';

export interface Replay<Features = never> {
  /** The view after each step. */
  views: (MenuView & FieldsOf<Features>)[];
  /** By id, the state that each of the game's own features ends in. */
  states: Record<string, unknown>;
  /** How the replay differs from the recording, in words. Empty if they match. */
  differences: string[];
  /** What the menu has reported to `onError`. */
  errors: unknown[];
}

/**
 * Plays a recording from the inspector on real actors. No service runs: each gives the answer
 * that it gave then. `options` are the game's, without `platform`, `scenes` and `clock`.
 */
export async function replayRecording<Save, Features extends FeatureItem = never>(
  source: string | Uint8Array | object,
  options: Omit<ScriptOptions<Save, Features>, 'seed' | 'ports' | 'scenes' | 'hold'> = {},
): Promise<Replay<Features>> {
  const recording = readRecording(source instanceof Uint8Array ? decodeText(source) : source);
  const { locales, ports, canQuit = true, lacks = [], access, steps } = recording;
  const platform = {
    ...createMemoryPlatform({ locales }),
    notes: notesOf(recording),
    canQuit: () => canQuit,
    ...(access && { accessPreferences: () => access }),
  };
  for (const port of FURTHER_PORTS)
    if (lacks.includes(port)) Reflect.deleteProperty(platform, port);
  for (const port of OPTIONAL_PORTS) if (!ports.includes(port)) delete platform[port];
  const scenes = { load: () => Promise.reject(new Error('A replay loads no scene.')) };
  const [views, errors]: [MenuView[], unknown[]] = [[], []];
  function onError(error: unknown) {
    errors.push(error);
    options.onError?.(error);
  }

  const menu = menuFor({
    ...(options as ScriptOptions<Save>),
    platform,
    clock: createScriptedClock(),
    scenes,
    onError,
  });
  const player = startPlayer(menu, recording);
  while (player.getPosition() < steps.length) {
    await player.next();
    views.push(menu.getView());
  }
  const { states = {} } = glanceAt(menu);
  player.stop();
  return {
    views: views as Replay<Features>['views'],
    states,
    differences: player.differences,
    errors,
  };
}
