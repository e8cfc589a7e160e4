import type { FeatureItem, FieldsOf } from '../../machines/core/feature.types.ts';
import { startPlayer } from '../../machines/core/recording/player.ts';
import { OPTIONAL_PORTS, readRecording } from '../../machines/core/recording/recording.ts';
import { createScriptedClock } from '../../machines/core/tooling/scripted-clock.ts';
import type { MenuView } from '../../machines/core/view.types.ts';
import { decodeText } from '../encoding.ts';
import { createMemoryPlatform } from '../memory/index.ts';
import { menuFor, type ScriptOptions } from './scripted-menu.ts';

export interface Replay<Features = never> {
  /** The view after each step. */
  views: (MenuView & FieldsOf<Features>)[];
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
  const { locales, ports, canQuit = true, steps } = recording;
  const platform = { ...createMemoryPlatform({ locales }), canQuit: () => canQuit };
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
  player.stop();
  return { views: views as Replay<Features>['views'], differences: player.differences, errors };
}
