import { fromCallback } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Sound } from '../../../core/ports.ts';
import { checkChoice } from '../../../core/service.ts';
import type { SettingRules } from '../../../core/setting.types.ts';
import { t } from '../../../core/text/text.ts';
import { tabs } from '../settings-tabs/index.ts';
import { CUES, watchCues } from './cues.ts';
import { english } from './english.ts';
import { type Cue, type SoundEvent, soundMachine } from './sound.machine.ts';

export type { Cue };

/** For `sound`. */
export interface SoundOptions {
  /** The game's own. With `confirm` or `back`, the built-in click is silent. */
  sounds?: Partial<Record<Cue, Sound>>;
  /** Loops wherever no scene runs. */
  music?: Sound;
}

export interface SoundFields {
  settings: {
    readonly MusicVolume: number;
    readonly EffectsVolume: number;
    readonly Muted: boolean;
  };
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    sound: SoundEvent;
  }
}

/** They are stored on any platform, but have a control only where they can be heard. */
function rulesFor(isHeard: boolean) {
  const shown = (key: string) => (isHeard ? { name: t(key), tab: 'sound' } : {});
  return {
    MusicVolume: { default: 1, min: 0, max: 1, ...shown('sound.music') },
    EffectsVolume: { default: 1, min: 0, max: 1, ...shown('sound.effects') },
    Muted: { default: false, ...shown('sound.mute') },
  } satisfies SettingRules;
}

const mixing = ({ sounds = {}, music }: SoundOptions): Feature<SoundFields, SoundEvent> =>
  defineFeature({
    id: 'sound',
    machine: soundMachine,
    strings: english,
    settings: ({ mixer }) => rulesFor(mixer !== undefined),
    setup({ platform, getState, reportError }) {
      const { mixer } = platform;
      if (!mixer) return {};
      /** A sound that will not load is told of once, and not at each press. */
      const broken = new Set<Sound>();
      const attempt = (sound: Sound, use: () => Promise<unknown>) =>
        use().catch((error) => broken.has(sound) || (broken.add(sound) && reportError(error)));

      return {
        actors: {
          music: fromCallback(() => {
            const playing = new AbortController();
            if (music) void attempt(music, () => mixer.playMusic(music, playing.signal));
            return () => playing.abort();
          }),
          silence: fromCallback(() => mixer.suspend()),
          watchWindow: fromCallback(({ sendBack }) =>
            platform.watchWindow?.({
              setHidden: (isHidden) =>
                sendBack({ type: isHidden ? 'window.hidden' : 'window.shown' }),
              mayClose: () => true,
            }),
          ),
        },
        guards: { hasNoScene: () => !getState().scene },
        actions: {
          applyMix() {
            const { MusicVolume, EffectsVolume, Muted } = getState<SoundFields>().settings;
            const hasClick = !sounds.confirm && !sounds.back;
            mixer.setMix({ music: MusicVolume, effects: EffectsVolume, isMuted: Muted, hasClick });
          },
          play(_, cue) {
            mixer.unlock();
            const sound = sounds[cue];
            if (sound) void attempt(sound, () => mixer.play(sound));
          },
        },
        start(menu) {
          for (const sound of Object.values(sounds))
            void attempt(sound, () => mixer.prepare(sound));
          return watchCues(menu, (cue) => menu.send({ type: 'sound.play', cue }));
        },
      };
    },
  });

/**
 * Volumes for music and effects, mute, the menu's sounds and its music. The game plays its own into
 * `platform.mixer.music` and `platform.mixer.effects`.
 *
 * @example
 * sound({ music: 'menu.ogg', sounds: { focus: 'tick.ogg', confirm: 'ping.ogg' } });
 */
export function sound(options: SoundOptions = {}) {
  for (const cue of Object.keys(options.sounds ?? {})) checkChoice("A sound's name", cue, CUES);
  return [tabs, mixing(options)] as const;
}
